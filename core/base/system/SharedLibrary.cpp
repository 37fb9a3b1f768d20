#include "core/base/system/SharedLibrary.h"

#include <dlfcn.h>

namespace smalti {

SharedLibrary::SharedLibrary(const char* name) : handle_(::dlopen(name, RTLD_LAZY | RTLD_LOCAL)) {}

void* SharedLibrary::find(const char* symbol) const {
    return handle_ != nullptr ? ::dlsym(handle_, symbol) : nullptr;
}

} // namespace smalti
