vorolab_test(bench vorolab::bench GTest::gmock nlohmann_json::nlohmann_json)
target_include_directories(test_bench PRIVATE ${PROJECT_SOURCE_DIR}/bench/src)
# Callgrind starts the program anew, so its test needs the real one.
target_compile_definitions(test_bench PRIVATE VOROLAB_PROGRAM="$<TARGET_FILE:vorolab>")
add_dependencies(test_bench vorolab)
