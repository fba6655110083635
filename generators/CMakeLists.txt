vorolab_library(generators)
target_link_libraries(vorolab_generators PUBLIC vorolab::algos PRIVATE Boost::headers vorolab::gmp)
vorolab_untimed(vorolab_generators)
