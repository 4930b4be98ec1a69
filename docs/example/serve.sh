#!/bin/sh
if [ "$2" != 2-opt ]; then
  echo unsupported
  exit
fi
exec ./two_opt "$1"
