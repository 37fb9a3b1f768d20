#include "core/tools/registry/Making.h"

#include "core/audio/dsp/Limiter.h"
#include "core/audio/dsp/Resample.h"
#include "core/base/Text.h"
#include "core/corpus/model/Destination.h"
#include "core/score/Export.h"
#include "core/score/session/Stems.h"
#include "core/tools/piece/PieceDirections.h"
#include "core/tools/piece/PieceInputs.h"
#include "core/tools/piece/ScoreResults.h"

namespace smalti {
namespace {

void requireSound(const Piece& piece) {
    if (!hasSound(piece)) {
        throw Error(kindOf(piece).render == nullptr
                        ? phrase("\"{}\" is a set-up for performing, and has no sound of its own", piece.name)
                        : phrase("\"{}\" has no sound yet: it has nothing to work on", piece.name));
    }
}

/// A piece that cannot be composed again, perhaps since its target or its pool is gone, still has its last result.
Piece composedOrAsItWas(const Piece& piece, const MakeContext& context, std::vector<std::string>& notes) {
    try {
        return composed(piece, context, notes);
    } catch (const Error& error) {
        if (!piece.result.json) {
            throw;
        }
        notes.push_back(
            phrase("\"{}\" could not be made again, so it is as it was before ({})", piece.name, error.what()));
        return piece;
    }
}

bool asksForASampler(const Piece& piece, const PieceExport& wanted) {
    return kindOf(piece).writeSampler != nullptr && lowered(wanted.path.extension().string()) == ".sfz";
}

/// The tiles do not need the target, so a project does without one that is gone.
SessionExtras extrasOf(const Piece& piece, const MakeContext& context, std::vector<std::string>& notes) {
    try {
        return kindOf(piece).extras != nullptr ? kindOf(piece).extras(piece, context) : SessionExtras();
    } catch (const Error& error) {
        notes.push_back(phrase("the target and its tempo are left out ({})", error.what()));
        return {};
    }
}

/// Returns the SoundWriter's warnings.
std::vector<std::string> writeRendering(const Rendering& rendering, const MakeContext& context,
                                        const PieceExport& wanted) {
    if (wanted.stems) {
        return writeMixAndStems(*rendering.mixdown, *wanted.stems, context.corpus, context.cache, wanted.speakers,
                                wanted.path, wanted.format, context.progress);
    }
    if (wanted.speakers.isStereo() && rendering.sound->isWhole()) {
        return encode(*rendering.sound, wanted.path, wanted.format, context.progress);
    }
    const auto mixdown =
        rendering.mixdown ? rendering.mixdown : std::make_shared<const Mixdown>(mixdownOf(rendering.sound));
    return writeMixdown(*mixdown, context.cache, wanted.speakers, wanted.path, wanted.format, context.progress);
}

} // namespace

MakeContext makeContext(const Corpus& corpus, SoundCache& cache, Memos& memos, Progress& progress) {
    return {corpus, cache, memos, progress, renderPiece};
}

bool canCompose(const Piece& piece) {
    const PieceKind& kind = kindOf(piece);
    return kind.compose != nullptr && (!piece.inputs.empty() || (kind.composesWithoutInput && !piece.pool.empty()));
}

bool hasSound(const Piece& piece) {
    const PieceKind& kind = kindOf(piece);
    if (kind.render == nullptr || (kind.rendersInput && piece.inputs.empty())) {
        return false;
    }
    return piece.outdated || piece.result.json || kind.rendersInput;
}

void noteChange(const Piece& before, Piece& after) {
    const auto outdates = kindOf(after).outdates;
    const bool changed =
        outdates != nullptr
            ? outdates(before, after)
            : std::tie(before.inputs, before.pool, before.seed) != std::tie(after.inputs, after.pool, after.seed) ||
                  withoutDirections(before.settings) != withoutDirections(after.settings);
    after.outdated = canCompose(after) && (after.outdated || changed || !after.result.json);
}

Piece composed(Piece piece, const MakeContext& context, std::vector<std::string>& notes) {
    if (piece.outdated && canCompose(piece)) {
        piece.result = kindOf(piece).compose(piece, context, notes);
    }
    piece.outdated = false;
    return piece;
}

Rendering renderPiece(const Piece& piece, const MakeContext& context) {
    requireSound(piece);
    std::vector<std::string> notes;
    Rendering rendering = kindOf(piece).render(composedOrAsItWas(piece, context, notes), context);
    rendering.notes.insert(rendering.notes.begin(), notes.begin(), notes.end());
    if (context.rate && *context.rate != rendering.sound->rate) {
        Sound resampled = resample(*rendering.sound, *context.rate);
        limit(resampled); // resampling can raise the peaks
        rendering.sound = std::make_shared<const Sound>(std::move(resampled));
    }
    return rendering;
}

Rendering sourceOf(const Piece& piece, const MakeContext& context) {
    if (const PieceKind& kind = kindOf(piece); kind.source != nullptr) {
        return piece.result.json ? kind.source(piece, context) : Rendering();
    }
    return piece.inputs.empty() ? Rendering() : soundOfInput(piece.inputs.front(), context);
}

void checkExport(const Piece& piece, const Corpus& corpus, const PieceExport& wanted) {
    if (wanted.stems && !kindOf(piece).resultIsScore) {
        throw FileError(wanted.path, phrase("only a piece of tiles has stems"));
    }
    if (kindOf(piece).resultIsScore) {
        checkExportable(wanted.path, wanted.format, wanted.speakers);
    } else if (!asksForASampler(piece, wanted)) {
        checkEncodable(wanted.path, wanted.format, wanted.speakers.channels());
    }
    std::vector<std::filesystem::path> inUse = wanted.inUse;
    std::ranges::transform(filesOf(piece), std::back_inserter(inUse), &SourceFile::path);
    checkDestination(wanted.path, corpus, inUse);
}

std::vector<std::string> exportPiece(const Piece& piece, const MakeContext& context, const PieceExport& wanted) {
    requireSound(piece);
    checkExport(piece, context.corpus, wanted);
    std::vector<std::string> notes;
    std::size_t silenced = 0;
    if (asksForASampler(piece, wanted)) {
        const Piece ready = composedOrAsItWas(piece, context, notes);
        std::ranges::move(kindOf(piece).writeSampler(ready, context, wanted.path), std::back_inserter(notes));
    } else if (isScoreFormat(wanted.path)) {
        Score score = scoreOf(composedOrAsItWas(piece, context, notes));
        score.rate = context.rate.value_or(score.rate);
        silenced = context.passOverMissing ? muteMissing(score, context.corpus) : 0;
        ScoreExport how{wanted.stems, wanted.session};
        how.extras = isForADaw(wanted.path) ? extrasOf(piece, context, notes) : SessionExtras();
        std::ranges::move(exportScore(score, context.corpus, context.cache, wanted.path, wanted.format,
                                      context.progress, wanted.speakers, how),
                          std::back_inserter(notes));
    } else {
        MakeContext unheld = context;
        unheld.longestHeld = 0;
        const Rendering rendering = wanted.rendered ? *wanted.rendered : renderPiece(piece, unheld);
        notes = rendering.notes;
        std::ranges::move(writeRendering(rendering, context, wanted), std::back_inserter(notes));
        silenced = rendering.silenced;
    }
    if (silenced > 0) {
        notes.push_back(silencedNote(silenced));
    }
    return notes;
}

std::string silencedNote(std::size_t tiles) {
    return phrase("missing files or plug-ins leave {} silent", counted(tiles, "tile"));
}

} // namespace smalti
