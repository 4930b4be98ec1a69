#!/bin/sh
exec cc -O3 two_opt.c -o two_opt
