# Builds and installs the C library. Everything else is built by `npm run build`.

NAME := tree-sitter-python-ideas
VERSION := 0.1.0
DESCRIPTION := A tree-sitter grammar for Python with except-expressions, with-except and the !d conversion

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
DATADIR ?= $(PREFIX)/share
INCLUDEDIR ?= $(PREFIX)/include
LIBDIR ?= $(PREFIX)/lib
PCLIBDIR ?= $(LIBDIR)/pkgconfig
CFLAGS ?= -O2

BUILD := build/make
OBJECTS := $(BUILD)/parser.o $(BUILD)/scanner.o
HEADER := tree_sitter/$(NAME).h
QUERIES := $(DATADIR)/tree-sitter/queries/python-ideas
STATIC := lib$(NAME).a

# As with other grammars, the library's version is the parser's ABI and the package's major version.
ABI := $(shell awk '$$2 == "LANGUAGE_VERSION" { print $$3; exit }' src/parser.c)
LIBRARY_VERSION := $(ABI).$(firstword $(subst ., ,$(VERSION)))

# SHARED is the shared library as built. It is installed as INSTALLED, with LINKS pointing to it.
TARGET := $(shell $(CC) -dumpmachine)
ifneq ($(findstring darwin,$(TARGET)),)
  SHARED := lib$(NAME).dylib
  INSTALLED := $(LIBDIR)/lib$(NAME).$(LIBRARY_VERSION).dylib
  LINKS := $(SHARED) lib$(NAME).$(ABI).dylib
  SHARED_FLAGS := -dynamiclib -install_name '$(INSTALLED)'
else ifneq ($(findstring mingw,$(TARGET))$(findstring windows,$(TARGET)),)
  SHARED := lib$(NAME).dll
  INSTALLED := $(BINDIR)/$(SHARED)
  IMPORT_LIBRARY := $(SHARED).a
  SHARED_FLAGS := -shared -Wl,--out-implib,$(IMPORT_LIBRARY)
else
  SHARED := lib$(NAME).so
  INSTALLED := $(LIBDIR)/$(SHARED).$(LIBRARY_VERSION)
  LINKS := $(SHARED) $(SHARED).$(ABI)
  SHARED_FLAGS := -shared -Wl,-soname,$(SHARED).$(LIBRARY_VERSION)
endif

.PHONY: all install uninstall clean

all: $(STATIC) $(SHARED)

# With -MMD the compiler lists the headers that each object depends on.
$(BUILD)/%.o: src/%.c
	mkdir -p $(BUILD)
	$(CC) -std=c11 -fPIC -Isrc -MMD -MP $(CPPFLAGS) $(CFLAGS) -c $< -o $@

-include $(OBJECTS:.o=.d)

$(STATIC): $(OBJECTS)
	$(AR) rcs $@ $^

$(SHARED): $(OBJECTS)
	$(CC) $(SHARED_FLAGS) $(LDFLAGS) $^ -o $@

# The pkg-config file is written here, because `make install` may get another PREFIX than `make` did.
install: all
	install -d '$(DESTDIR)$(LIBDIR)' '$(DESTDIR)$(PCLIBDIR)' '$(DESTDIR)$(QUERIES)' \
	  '$(DESTDIR)$(INCLUDEDIR)/tree_sitter' "$$(dirname '$(DESTDIR)$(INSTALLED)')"
	install -m 644 $(STATIC) $(IMPORT_LIBRARY) '$(DESTDIR)$(LIBDIR)'
	install -m 755 $(SHARED) '$(DESTDIR)$(INSTALLED)'
	$(foreach link,$(LINKS),ln -sf "$$(basename '$(INSTALLED)')" '$(DESTDIR)$(LIBDIR)/$(link)' &&) true
	install -m 644 bindings/c/$(HEADER) '$(DESTDIR)$(INCLUDEDIR)/$(HEADER)'
	install -m 644 queries/*.scm '$(DESTDIR)$(QUERIES)'
	sed -e 's|@PROJECT_VERSION@|$(VERSION)|; s|@PROJECT_DESCRIPTION@|$(DESCRIPTION)|' \
	  -e 's|@PC_LIBDIR@|$(LIBDIR)|; s|@PC_INCLUDEDIR@|$(INCLUDEDIR)|' \
	  -e 's|=$(PREFIX)/|=$${prefix}/|; s|@PC_PREFIX@|$(PREFIX)|' \
	  bindings/c/$(NAME).pc.in > '$(DESTDIR)$(PCLIBDIR)/$(NAME).pc'
	chmod 644 '$(DESTDIR)$(PCLIBDIR)/$(NAME).pc'

uninstall:
	$(RM) $(foreach file,$(STATIC) $(IMPORT_LIBRARY) $(LINKS),'$(DESTDIR)$(LIBDIR)/$(file)')
	$(RM) '$(DESTDIR)$(INSTALLED)' '$(DESTDIR)$(INCLUDEDIR)/$(HEADER)' '$(DESTDIR)$(PCLIBDIR)/$(NAME).pc'
	$(RM) -r '$(DESTDIR)$(QUERIES)'

clean:
	$(RM) -r $(BUILD) $(STATIC) $(SHARED) $(IMPORT_LIBRARY)
