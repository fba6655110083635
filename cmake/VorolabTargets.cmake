# The settings that every target of the project shares.

function(vorolab_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # The error bounds of the filters, and the generators' bytes, assume one rounding an operation.
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-fast-math -fno-math-errno
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor $<$<BOOL:${VOROLAB_WERROR}>:-Werror>)
  if(VOROLAB_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all -g1)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
endfunction()

# Makes the current folder the library vorolab::NAME: public headers in include/, the rest in src/.
function(vorolab_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
  add_library(vorolab_${name} STATIC ${sources})
  add_library(vorolab::${name} ALIAS vorolab_${name})
  set_target_properties(vorolab_${name} PROPERTIES EXPORT_NAME ${name})
  target_include_directories(vorolab_${name}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src)
  vorolab_configure(vorolab_${name})
  if(VOROLAB_SANITIZE)
    # Unoptimised, most of the time goes into these. Other builds go without, so a missing include shows.
    target_precompile_headers(vorolab_${name} PRIVATE <algorithm> <any> <array> <cmath> <functional>
      <map> <memory> <numeric> <optional> <ostream> <set> <span> <string> <vector>)
  endif()
endfunction()

# For code that is never timed: it compiles in about half the time of -O3.
function(vorolab_untimed target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()
