#include <node_api.h>

struct TSLanguage;

extern "C" TSLanguage *tree_sitter_python_ideas();

// Stands for a Napi::ObjectWrap, whose first virtual function is its destructor. It must stay
// outside the unnamed namespace, where the compiler would know that nothing overrides it.
struct Wrapped {
  virtual ~Wrapped() = 0;
};

namespace {

// node-tree-sitter accepts as a language only an external that carries this tag.
const napi_type_tag LANGUAGE_TYPE_TAG = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

// release(object): frees a parser, tree, cursor or query of node-tree-sitter now. The object's
// methods throw from then on. bindings/typescript/backends/native-tree.ts says why this exists.
napi_value release(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value object;
  void *wrapped;
  if (napi_get_cb_info(env, info, &count, &object, nullptr, nullptr) == napi_ok &&
      napi_remove_wrap(env, object, &wrapped) == napi_ok) {
    delete static_cast<Wrapped *>(wrapped);
  }
  return nullptr;
}

}  // namespace

NAPI_MODULE_INIT() {
  napi_value language;
  napi_value function;
  bool ok = napi_create_external(env, tree_sitter_python_ideas(), nullptr, nullptr, &language) ==
                napi_ok &&
            napi_type_tag_object(env, language, &LANGUAGE_TYPE_TAG) == napi_ok &&
            napi_set_named_property(env, exports, "language", language) == napi_ok &&
            napi_create_function(env, "release", NAPI_AUTO_LENGTH, release, nullptr, &function) ==
                napi_ok &&
            napi_set_named_property(env, exports, "release", function) == napi_ok;
  if (!ok) napi_throw_error(env, nullptr, "cannot set up the python_ideas addon");
  return exports;
}
