# Run at build time. Completes OUT.in with the commit and the shipped study, and writes OUT only if
# that changes it.

set(commit "unknown")
if(EXISTS "${ROOT}/.git")
  execute_process(COMMAND git rev-parse HEAD WORKING_DIRECTORY "${ROOT}"
    OUTPUT_VARIABLE head OUTPUT_STRIP_TRAILING_WHITESPACE RESULT_VARIABLE failed ERROR_QUIET)
  # Results are output, so writing them anew leaves the sources what the commit says.
  execute_process(COMMAND git --no-optional-locks status --porcelain -- . ":(exclude)results"
    WORKING_DIRECTORY "${ROOT}" OUTPUT_VARIABLE changes ERROR_QUIET)
  if(NOT failed)
    set(commit "${head}")
    if(NOT changes STREQUAL "")
      string(APPEND commit "-dirty")
    endif()
  endif()
endif()
file(READ "${ROOT}/bench/studies/reproduce.toml" study)
configure_file("${OUT}.in" "${OUT}")
