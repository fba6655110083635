#pragma once

#include <string>
#include <string_view>

namespace vorolab::detail {

inline constexpr std::string_view replacement_character = "\xEF\xBF\xBD";

/// The length of the character that the text starts with; 0 if it is malformed.
std::size_t character_length(std::string_view text);

/// The text, with U+FFFD for each byte that is not part of a character in UTF-8 that XML allows.
/// ASCII controls are left for the caller to escape.
std::string valid_utf8(std::string_view text);

}  // namespace vorolab::detail
