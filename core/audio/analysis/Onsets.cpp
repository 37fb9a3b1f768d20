#include "core/audio/analysis/Onsets.h"

#include "core/audio/analysis/AttackStart.h"
#include "core/audio/analysis/Attacks.h"
#include "core/audio/analysis/RoomNoise.h"

#include <optional>

namespace smalti {
namespace {

/// Whether the attack is where a recording begins, at the start of the file or after digital silence.
bool comesFromNothing(const OnsetCurves& curves, FrameIndex frame) {
    constexpr float kFromNothingDb = 60;
    return lowestOf(curves.power, frame - 3, frame - 3) < highestOf(curves.power, frame, frame + 2) - kFromNothingDb;
}

/// A bowed or blown note may speak in stages. `later` is such a stage if the sound has not sunk since `earlier`, and
/// is still young or still swelling.
bool isStageOfOneAttack(const OnsetCurves& curves, FrameIndex earlier, FrameIndex later) {
    constexpr float kChangeDb = 3;
    const float before = lowestOf(curves.loudness, later - 2, later - 1);
    // A recording may begin with a room's noise, which flutters more than a note does.
    const float sinkDb = comesFromNothing(curves, earlier) ? 2 * kChangeDb : kChangeDb;
    const bool hasSunk = before < highestOf(curves.loudness, earlier, later - 2) - sinkDb;
    const bool isYoung = later - earlier < framesIn(0.25);
    const bool isSwelling = before > highestOf(curves.loudness, earlier, later - framesIn(0.15)) + kChangeDb;
    return !hasSunk && (isYoung || isSwelling);
}

/// The attacks within three seconds of `frame` that have this evidence.
std::ptrdiff_t companyAt(std::span<const Attack> attacks, FrameIndex frame, AttackEvidence evidence) {
    constexpr FrameIndex kReach = framesIn(3);
    return std::ranges::count(std::ranges::lower_bound(attacks, frame - kReach, {}, &Attack::frame),
                              std::ranges::upper_bound(attacks, frame + kReach, {}, &Attack::frame), evidence,
                              &Attack::evidence);
}

/// Leaves one sure attack to each sound, and none to the noise that leads in to it.
std::vector<Attack> withOneStartEach(const AnalysisSignal& signal, const OnsetCurves& curves,
                                     std::span<const Attack> attacks) {
    std::vector<Attack> kept;
    std::optional<std::size_t> lastSure;
    const auto leadsIn = [&](FrameIndex earlier, FrameIndex later) {
        // Where more follows, a soft noise at the start is more likely a rhythm's first stroke.
        const bool arePair = companyAt(attacks, later, AttackEvidence::Sure) == 2;
        return comesFromNothing(curves, earlier) && (isRoomNoise(signal, curves, earlier, later) ||
                                                     (arePair && isPlayersNoise(signal, curves, earlier, later)));
    };
    for (Attack attack : attacks) {
        if (attack.evidence != AttackEvidence::Faint && lastSure) {
            const FrameIndex earlier = kept[*lastSure].frame;
            if (attack.isSure() && leadsIn(earlier, attack.frame)) {
                kept.resize(*lastSure);
            } else if (isStageOfOneAttack(curves, earlier, attack.frame)) {
                attack.evidence = AttackEvidence::Faint;
            }
        }
        if (attack.isSure()) {
            lastSure = kept.size();
        }
        kept.push_back(attack);
    }
    return kept;
}

/// Among other attacks, a doubtful one is a ghost note or a repeat. In a lone note it is a buzz, a ripple or a release.
std::vector<Attack> withoutLoneDoubts(std::span<const Attack> attacks) {
    constexpr std::ptrdiff_t kLeastSure = 2;
    constexpr std::ptrdiff_t kLeastLikely = 4;
    std::vector<Attack> kept;
    for (const Attack& attack : attacks) {
        if (attack.isSure() || companyAt(attacks, attack.frame, AttackEvidence::Sure) >= kLeastSure ||
            companyAt(attacks, attack.frame, AttackEvidence::Likely) >= kLeastLikely) {
            kept.push_back(attack);
        }
    }
    return kept;
}

std::size_t heardAttackStart(const AnalysisSignal& signal, FrameIndex frame) {
    constexpr FrameIndex kReach = 1024;
    const FrameIndex centre = frame * kCutHop;
    const FrameIndex begin = std::max<FrameIndex>(0, centre - kReach);
    Samples heard(std::min(centre + kReach, std::ssize(signal.samples())) - begin);
    signal.readHeard(begin, heard);
    return begin + attackStart(heard, centre - begin);
}

} // namespace

std::vector<std::size_t> findOnsets(const AnalysisSignal& signal, const OnsetCurves& curves, double sensitivity,
                                    std::size_t gap, const Progress& progress) {
    const std::vector<Attack> attacks =
        withoutLoneDoubts(withOneStartEach(signal, curves, findAttacks(curves, sensitivity)));
    std::vector<AttackAt> starts(attacks.size());
    forRunsOfFrames(std::ssize(attacks), progress, [&](FrameIndex first, FrameIndex end) {
        for (FrameIndex i = first; i < end; ++i) {
            starts[i] = {heardAttackStart(signal, attacks[i].frame), attacks[i].flux};
        }
    });
    return onsetsAhead(starts, gap);
}

std::vector<std::size_t> findOnsets(const AnalysisSignal& signal, double sensitivity, std::size_t gap,
                                    const Progress& progress) {
    return findOnsets(signal, onsetCurves(signal, progress), sensitivity, gap, progress);
}

} // namespace smalti
