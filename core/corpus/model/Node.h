#pragma once

#include "core/audio/analysis/Segmentation.h"
#include "core/audio/effects/Effect.h"
#include "core/audio/io/Metadata.h"
#include "core/audio/io/Reading.h"
#include "core/base/Fingerprint.h"
#include "core/base/Ids.h"
#include "core/corpus/model/Shared.h"
#include "core/corpus/model/SoundTraits.h"

#include <filesystem>

#include <optional>
#include <string>

namespace smalti {

/// A sound file as it was when it was analysed. Its path is where it was last seen.
struct SourceFile {
    std::filesystem::path path; ///< absolute
    std::string hash;           ///< of its bytes when it was first read. It stays its identity if its tags change later
    FileStamp stamp;
    int rate = 0;
    int channels = 0;
    std::string samplesHash; ///< by which it is still known then; empty in what the first release stored
    Reading reading;

    bool operator==(const SourceFile&) const = default;
};

/// The longest line of nodes from a sampler down. It is there to stop a damaged file, not a composer.
inline constexpr std::size_t kDeepestTree = 1'000;

/// One sound of the corpus. A sampler node plays a file; an effect node processes its parent, and repeats the file
/// and the transposition of the sampler node above it.
struct Node {
    NodeId id{};
    std::optional<NodeId> parent;
    std::string name;
    SourceFile file;
    double transposition = 1; ///< playback rate
    std::optional<EffectStep> effect;
    Segmentation segmentation;
    double seconds = 0;
    bool hidden = false; ///< left out of the window's pool
    /// The file was not found with the content that was analysed, or a plug-in of its recipe with the version. This is
    /// found out anew, and never stored.
    bool missing = false;
    /// What the file says of itself. Empty until that has been read; an effect node goes by its sampler's.
    Shared<Metadata> metadata;
    /// Where the tree showed the file before it was collected, and so still shows it. Otherwise empty.
    std::string formerFolder;
    /// Nothing in an older corpus, until they have been worked out.
    std::optional<SoundTraits> traits;
    /// The method that was chosen for this sound, where the segmentation leaves that open.
    std::optional<SegmentMethod> chosenCut;

    bool operator==(const Node&) const = default;
};

} // namespace smalti
