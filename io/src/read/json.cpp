// JSON and GeoJSON, as a stream of events: a document tree would take ten times the memory.
#include <algorithm>
#include <iterator>

#include <nlohmann/json.hpp>

#include "read/formats.hpp"
#include "read/names.hpp"
#include "write/unicode.hpp"

namespace vorolab::detail::reading {
namespace {

constexpr std::string_view site_keys = "points sites segments vertices nodes coords data";
constexpr std::string_view geojson_keys = "features geometry geometries";

/// What an array or object is to us.
enum class Role {
  sites,
  coordinates,  ///< Of a GeoJSON geometry.
  ignored,
};

struct Frame {
  bool object = false;
  Role role = Role::sites;
  Index line = 0;
  std::size_t depth = 0;  ///< Of an array: the arrays between it and an object, itself included.
  bool nested = false;    ///< It holds sites in an array or object.
  std::vector<double> numbers{};
  std::vector<Vertex> path{};

  // Of an object:
  std::string key{};
  std::string site_key{};
  std::string type{};
  std::vector<std::string> names{};  ///< The keys of plain values, and those values.
  std::vector<std::string> values{};
  std::vector<std::vector<Vertex>> paths{};  ///< They wait for "type", which may come last.
};

class Events {
 public:
  Events(Source& source, Sites& sites, bool flat) : source_(source), sites_(sites), flat_(flat) {}

  /// The parser keeps the bytes of a token, so those are limited.
  void consume() {
    source_.get();
    if (sound_bytes_ > 0) --sound_bytes_;
    if (++token_bytes_ > max_line_bytes) source_.refuse_limit("a value", max_line_bytes, "bytes");
  }
  /// The parser takes only UTF-8, so a letter of a legacy code page, as in a name, becomes '?'.
  int peek() {
    const int next = source_.peek();
    if (next < 0x80 || sound_bytes_ > 0) return next;
    sound_bytes_ = character_length(source_.ahead());
    return sound_bytes_ > 0 ? next : '?';
  }
  [[nodiscard]] bool read_list() const { return read_list_; }

  bool null() { return text_value("null"); }
  bool boolean(bool value) { return text_value(value ? "true" : "false"); }
  bool string(const std::string& value) { return text_value(value); }
  bool number_integer(std::int64_t value) { return number(static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) { return number(static_cast<double>(value)); }
  bool number_float(double value, const std::string& /*digits*/) { return number(value); }
  static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_array(std::size_t /*size*/) { return open(false); }
  bool start_object(std::size_t /*size*/) { return open(true); }
  bool end_array() { return close(); }
  bool end_object() { return close(); }
  bool key(const std::string& name) {
    stack_.back().key = name;
    return true;
  }

  bool parse_error(std::size_t /*at*/, const std::string& token, const std::exception& error) {
    std::string_view why = error.what();
    if (why.find("overflow") != std::string_view::npos) source_.refuse(why_not_number(token));
    if (token.ends_with('N') || token.ends_with("na") || token.ends_with('I') ||
        token.ends_with('i')) {
      source_.refuse("this is not valid JSON: NaN and infinity are not finite numbers");
    }
    // The library's message has its own idea of the position, and raw bytes of the input.
    if (const auto dash = why.find(" - "); dash != std::string_view::npos)
      why.remove_prefix(dash + 3);
    why = why.substr(0, why.find("; last read"));
    source_.refuse("this is not valid JSON: " + std::string(why));
  }

 private:
  Frame& top() {
    token_bytes_ = 0;
    if (stack_.empty()) source_.refuse("expected a JSON array or object");
    return stack_.back();
  }

  bool number(double value) {
    Frame& frame = top();
    if (frame.role == Role::ignored) return true;
    if (frame.object) return text_value(number_text(value));
    if (frame.nested) source_.refuse("a number stands among rows");
    frame.numbers.push_back(value);
    if (flat_) {
      if (frame.numbers.size() == flat_width())
        sites_.add(std::exchange(frame.numbers, {}), source_.line());
    } else if (frame.numbers.size() > 4 && frame.depth == 1 &&
               sites_.options().columns.size() < 2) {
      source_.refuse(
          "if this array is all the coordinates end to end, say --input-format flat-json");
    }
    return true;
  }

  bool text_value(const std::string& text) {
    Frame& frame = top();
    if (frame.role == Role::ignored) return true;
    if (!frame.object) {
      const auto value = to_number(trim(text));
      if (!value) source_.refuse(why_not_number(text));
      return number(*value);
    }
    if (frame.key == "type") frame.type = text;
    frame.names.push_back(frame.key);
    frame.values.push_back(text);
    return true;
  }

  [[nodiscard]] std::size_t flat_width() const {
    return sites_.kind() == SiteKind::points ? 2 : sites_.kind() == SiteKind::points3 ? 3 : 4;
  }

  Role role_within(Frame& parent) {
    if (parent.role == Role::ignored || !parent.object) return parent.role;
    if (parent.key == "coordinates") return Role::coordinates;
    if (among(parent.key, geojson_keys)) return Role::sites;
    const auto& chosen = sites_.options().columns;
    if (chosen.size() == 1) return parent.key == chosen[0] ? Role::sites : Role::ignored;
    if (stack_.size() > 1 || !among(parent.key, site_keys)) return Role::ignored;
    if (!parent.site_key.empty()) {
      source_.refuse("both " + quote(parent.site_key) + " and " + quote(parent.key) +
                     " could hold the sites; name one with --columns KEY");
    }
    parent.site_key = parent.key;
    return Role::sites;
  }

  bool open(bool object) {
    token_bytes_ = 0;
    if (stack_.size() == max_nesting) source_.refuse_limit("the nesting", max_nesting, "levels");
    Frame frame{.object = object, .line = source_.line(), .depth = object ? 0U : 1U};
    if (!stack_.empty()) {
      Frame& parent = stack_.back();
      frame.role = role_within(parent);
      if (!object) frame.depth += parent.depth;
      if (frame.role != Role::ignored) parent.nested = true;
      if (!parent.numbers.empty()) source_.refuse("expected a number, found a bracket");
      if (object && frame.role == Role::coordinates) source_.refuse("expected a position");
    }
    stack_.push_back(std::move(frame));
    return true;
  }

  bool close() {
    Frame& frame = top();
    if (frame.role != Role::ignored) frame.object ? close_object(frame) : close_array(frame);
    read_list_ = !frame.object && frame.nested;
    stack_.pop_back();
    return true;
  }

  void close_array(Frame& frame) {
    const std::vector<double>& at = frame.numbers;
    Frame* const owner = frame.role == Role::coordinates ? &frame - frame.depth : nullptr;
    if (frame.nested) {
      if (owner == nullptr) return sites_.add_path(frame.path);
      if (!frame.path.empty()) owner->paths.push_back(std::move(frame.path));
    } else if (at.empty() && (frame.depth == 1 || owner != nullptr)) {
      return;
    } else if (owner == nullptr && frame.depth <= 2) {
      sites_.add_row(at, frame.line);
    } else {
      if (at.size() < 2 || (owner == nullptr && at.size() > 3)) {
        source_.refuse_at(frame.line, "a position has 2 or 3 numbers");
      }
      const Vertex vertex{{at[0], at[1], at.size() > 2 ? at[2] : 0}, frame.line, at.size() > 2};
      frame.depth == 1 ? owner->paths.push_back({vertex}) : (&frame - 1)->path.push_back(vertex);
    }
  }

  void close_object(const Frame& frame) {
    for (const std::vector<Vertex>& path : frame.paths) {
      if (among(frame.type, "LineString MultiLineString Polygon MultiPolygon")) {
        sites_.add_path(path);
      } else if (frame.type.ends_with("Point") || path.size() == 1 ||
                 sites_.kind() != SiteKind::segments) {
        for (const Vertex& vertex : path) sites_.add(vertex);
      } else {
        source_.refuse_at(frame.line, "the \"type\" does not say if these are points or a line");
      }
    }
    // A feature may have no geometry.
    if (!frame.nested && frame.type != "Feature") add_record(frame);
  }

  void add_record(const Frame& frame) {
    if (frame.names != names_ || columns_.empty()) {
      names_ = frame.names;
      columns_ = find_columns({names_.begin(), names_.end()}, sites_, source_, frame.line);
    }
    if (columns_.empty()) {
      source_.refuse_at(frame.line,
                        "this object has neither coordinates such as \"x\" and \"y\" nor a list "
                        "such as \"points\"; name the keys with --columns");
    }
    std::vector<double> at;
    for (const std::size_t column : columns_) {
      const auto value = to_number(trim(frame.values[column]));
      if (!value) source_.refuse_at(frame.line, why_not_number(frame.values[column]));
      at.push_back(*value);
    }
    sites_.add(at, frame.line);
  }

  Source& source_;
  Sites& sites_;
  bool flat_;
  std::vector<Frame> stack_;
  std::size_t token_bytes_ = 0;
  std::size_t sound_bytes_ = 0;  ///< What is left of a well-formed character.
  bool read_list_ = false;
  // The keys of the last record, and its coordinates among them.
  std::vector<std::string> names_;
  Columns columns_;
};

/// The source as the library wants it. One without events is the end.
struct Bytes {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  Events* events = nullptr;

  char operator*() const { return static_cast<char>(events->peek()); }
  Bytes& operator++() {
    events->consume();
    return *this;
  }
  bool operator==(const Bytes& /*end*/) const { return events->peek() == Source::end; }
};

/// Passes over blanks, and comments and code fences that fill a line. False at the end.
bool find_value(Source& source) {
  for (int next = source.peek(); next != Source::end; next = source.peek()) {
    if (next == ' ' || next == '\t' || next == '\n' || next == '\x1E') {
      source.get();
    } else if (next == '#' || next == '`' || (next == '/' && source.ahead().starts_with("//"))) {
      source.next_line();
    } else {
      return true;
    }
  }
  return false;
}

void read_values(Source& source, Sites& sites, bool flat) {
  Events events(source, sites, flat);
  // There may be one row, record or feature a line, but only one list.
  while (find_value(source)) {
    if (events.read_list()) {
      source.get();
      source.refuse("there is more after the end of the JSON array");
    }
    nlohmann::json::sax_parse(Bytes{&events}, Bytes{}, &events,
                              nlohmann::json::input_format_t::json,
                              /*strict=*/false, /*ignore_comments=*/true);
  }
}

}  // namespace

void read_json(Source& source, Sites& sites) { read_values(source, sites, false); }

void read_flat_json(Source& source, Sites& sites) { read_values(source, sites, true); }

}  // namespace vorolab::detail::reading
