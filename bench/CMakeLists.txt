add_library(vorolab_bench INTERFACE)
add_library(vorolab::bench ALIAS vorolab_bench)
target_link_libraries(vorolab_bench INTERFACE vorolab::oracles)
