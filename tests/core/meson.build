foreach name : ['cases', 'certify', 'cli', 'input', 'lessons', 'oracles', 'pages', 'properties', 'rings', 'table']
  test_programs += {name: files(name + '_test.c')}
endforeach
