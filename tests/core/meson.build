foreach name : ['certify']
  test_programs += {name: files(name + '_test.c')}
endforeach
