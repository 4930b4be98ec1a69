# cython: language_level=3, boundscheck=False, wraparound=False, initializedcheck=False
# cython: cdivision=True, auto_pickle=False
"""The compiled module. A list that grows is a C++ vector, since a Python list holds objects."""
cimport cython
from libc.limits cimport INT_MAX
from libc.stdint cimport int64_t, uint32_t
from libcpp.vector cimport vector

include "tours.pyx"
include "sisr.pyx"
