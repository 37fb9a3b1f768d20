#pragma once

#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "core/tools/registry/Making.h"

namespace smalti::cli {

/// Makes pieces for a command, and writes them as its flags say.
class PieceOutput {
public:
    /// `doing` labels the progress.
    PieceOutput(const Arguments& arguments, Corpus corpus, const char* doing);

    [[nodiscard]] const Corpus& corpus() const { return corpus_; }
    [[nodiscard]] MakeContext context();

    /// A piece of that kind, which draws on the units that pass --where. Throws at once if -o or --save cannot be used.
    [[nodiscard]] Piece begin(const PieceKind& kind) const;
    /// Says what is wrong with the file, if anything.
    [[nodiscard]] PieceInput read(const std::filesystem::path& file);

    /// Composes the piece, writes its sound and its Score or neither, and stores it if --save asks for that.
    /// A `variation` above 0 numbers the files and the name. Returns it as composed.
    Piece finish(Piece piece, std::size_t variation = 0);

private:
    const Arguments& arguments_;
    Corpus corpus_;
    SpeakerLayout speakers_;
    std::shared_ptr<SoundCache> cache_ = SoundCache::usual();
    Memos memos_;
    ShownProgress progress_;
};

} // namespace smalti::cli
