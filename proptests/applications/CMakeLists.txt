vorolab_test(applications vorolab::oracles)
