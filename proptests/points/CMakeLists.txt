vorolab_test(points vorolab::oracles nlohmann_json::nlohmann_json)
target_compile_definitions(test_points PRIVATE VOROLAB_PROGRAM="$<TARGET_FILE:vorolab>")
add_dependencies(test_points vorolab)
