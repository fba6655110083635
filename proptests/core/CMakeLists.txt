vorolab_test(core vorolab::algos)
