find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Makes the current folder's sources the test program test_NAME, linked to the given libraries.
# Tests may include the internal headers of algos, and proptests/support/.
# With WHOLE, CTest runs it as one process, which suits hundreds of tests that take no time.
function(vorolab_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg WHOLE "" "")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(test_${name} ${sources})
  target_link_libraries(test_${name} PRIVATE ${arg_UNPARSED_ARGUMENTS} GTest::gtest_main rapidcheck vorolab::gmp fmt::fmt)
  target_include_directories(test_${name} PRIVATE ${PROJECT_SOURCE_DIR}/algos/src ${PROJECT_SOURCE_DIR}/proptests)
  target_compile_definitions(test_${name} PRIVATE VOROLAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # Tests are never timed, and the frameworks' templates take longer to optimise than to run.
  target_compile_options(test_${name} PRIVATE -O0)
  vorolab_configure(test_${name})
  if(arg_WHOLE)
    add_test(NAME ${name} COMMAND test_${name} --gtest_brief=1)
    set_tests_properties(${name} PROPERTIES LABELS ${name} TIMEOUT 600)
    return()
  endif()
  gtest_discover_tests(test_${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
    PROPERTIES LABELS ${name} TIMEOUT 600 ENVIRONMENT "RC_PARAMS=seed=1")
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
