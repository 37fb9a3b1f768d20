#pragma once

namespace smalti {

/// A library that is loaded at run time. It is never unloaded, so its functions stay good when the object has gone.
class SharedLibrary {
public:
    /// `name` is a file's, such as "libavformat.so.59", which the system looks for in its usual places.
    explicit SharedLibrary(const char* name);

    /// The address of a function in it, or in a library that it needs. Null if that or the library is absent.
    [[nodiscard]] void* find(const char* symbol) const;

private:
    void* handle_;
};

} // namespace smalti
