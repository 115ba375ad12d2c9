// cgo compiles only the C files in this folder.
#include "../../src/scanner.c"
