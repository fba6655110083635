vorolab_test(corpus WHOLE vorolab::oracles)
