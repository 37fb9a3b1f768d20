#pragma once

namespace smalti {

/// Gives the system what the allocator holds free. Each thread has a heap of its own, where what others have freed
/// would otherwise lie unused.
void returnFreedMemory();

/// Has the allocator keep some of what is freed. Fresh pages cost more than the work on them, and each edit of a large
/// corpus needs a few columns' worth. To be called once, at the start.
void keepFreedMemory();

} // namespace smalti
