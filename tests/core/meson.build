foreach name : ['cases', 'certify', 'cli', 'input', 'lessons', 'oracles', 'pages', 'properties', 'rings', 'statements', 'table', 'wording']
  test_programs += {name: files(name + '_test.c')}
endforeach
