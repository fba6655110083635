vorolab_test(read vorolab::io)
