// cgo compiles only the C files in this folder.
#include "../../src/parser.c"
