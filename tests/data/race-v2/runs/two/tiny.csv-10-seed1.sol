Route #1: 1
Route #2: 2
Cost 2.6736
