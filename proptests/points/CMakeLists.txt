vorolab_test(points vorolab::oracles)
