submissions = files('submissions.c')
test_programs += {
  'check-cases': [submissions, files('cases_test.c')],
  'check-properties': [submissions, files('properties_test.c', 'entries.c')],
  'check-diagnosis': [submissions, files('diagnosis_test.c', 'student.c')],
  'practice': files('practice_test.c'),
}
