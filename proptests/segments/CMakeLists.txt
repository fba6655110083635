vorolab_test(segments vorolab::oracles nlohmann_json::nlohmann_json)
target_include_directories(test_segments PRIVATE ${PROJECT_SOURCE_DIR}/oracles/src)
