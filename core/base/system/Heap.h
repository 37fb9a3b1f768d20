#pragma once

namespace smalti {

/// Gives the system what the allocator holds free. Each thread has a heap of its own, where what others have freed
/// would otherwise lie unused.
void returnFreedMemory();

} // namespace smalti
