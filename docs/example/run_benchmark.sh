#!/bin/sh
if [ "$2" != 2-opt ]; then
  echo "only 2-opt is implemented" >&2
  exit 0
fi
for file in "$1"/*; do
  sed 's/#.*//' "$file" | ./two_opt "$(basename "$file")" || exit
done
