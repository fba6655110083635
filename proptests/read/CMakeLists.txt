vorolab_test(read vorolab::io)

# Compiled so that it keeps up with the code. fuzz/run links it with libFuzzer.
add_library(fuzz_read OBJECT fuzz/fuzz_read.cpp)
target_link_libraries(fuzz_read PRIVATE vorolab::oracles)
target_compile_options(fuzz_read PRIVATE -O0)
vorolab_configure(fuzz_read)
