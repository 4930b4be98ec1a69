Route #1: 2 3
Cost 30
