#ifndef TREE_SITTER_PYTHON_IDEAS_H_
#define TREE_SITTER_PYTHON_IDEAS_H_

typedef struct TSLanguage TSLanguage;

#ifdef __cplusplus
extern "C" {
#endif

const TSLanguage *tree_sitter_python_ideas(void);

#ifdef __cplusplus
}
#endif

#endif  // TREE_SITTER_PYTHON_IDEAS_H_
