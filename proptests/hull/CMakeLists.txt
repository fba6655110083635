vorolab_test(hull vorolab::oracles nlohmann_json::nlohmann_json)
