#include "widgets/session/SuggestionSession.h"

#include "core/corpus/model/Rejections.h"
#include "widgets/session/CorpusWords.h"

#include <QSettings>

namespace smalti {
namespace {

constexpr const char* kLeastPercentKey = "suggestions/leastPercent";
constexpr const char* kOnMapKey = "suggestions/onMap";

/// Rounded down, so that a suggestion is shown exactly when its figure reaches the threshold.
int percentOf(const Suggestion& suggestion) {
    return static_cast<int>(100 * suggestion.confidence);
}

/// Unasked, one or two examples would only clutter the map, and a huge pool would keep a core busy at every tag.
bool isWorthOffering(const Corpus& corpus, const Pool& pool) {
    constexpr std::ptrdiff_t kLeastTagged = 3;
    constexpr std::size_t kMostUnits = 100'000;
    const auto isTagged = [](TagList tags) { return tags.first() != TagId::None; };
    return pool.size() <= kMostUnits && std::ranges::count_if(corpus.units().tags(), isTagged) >= kLeastTagged;
}

} // namespace

SuggestionSession::SuggestionSession(Document& document, MapModel& map, Jobs& jobs, Notices& notices)
    : document_(document), map_(map), jobs_(jobs), notices_(notices),
      leastPercent_(std::clamp(QSettings().value(kLeastPercentKey, 50).toInt(), 0, 100)),
      onMap_(QSettings().value(kOnMapKey, true).toBool()) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &SuggestionSession::suggest);
    connect(&document, &Document::changed, this, &SuggestionSession::follow);
}

const Suggestion* SuggestionSession::find(UnitId unit) const {
    const auto found = std::ranges::lower_bound(shown_, unit, {}, &Suggestion::unit);
    return found != shown_.end() && found->unit == unit ? &*found : nullptr;
}

QString SuggestionSession::textOf(const Suggestion& suggestion) const {
    return tr("%1, %2%").arg(tagsText(document_.corpus(), TagList(suggestion.tag)),
                             QString::number(percentOf(suggestion)));
}

void SuggestionSession::setLeastPercent(int percent) {
    leastPercent_ = percent;
    QSettings().setValue(kLeastPercentKey, percent);
    publish();
}

void SuggestionSession::setOnlyTag(TagId tag) {
    onlyTag_ = tag;
    publish();
}

void SuggestionSession::setOnMap(bool shown) {
    onMap_ = shown;
    QSettings().setValue(kOnMapKey, shown);
    publish();
    timer_.start(0);
}

void SuggestionSession::setListed(bool listed) {
    if (std::exchange(listed_, listed) != listed) {
        timer_.start(0);
    }
}

void SuggestionSession::follow(const Change& change) {
    if (!change.tags && !change.pool && !change.descriptors && !change.settings && !change.imported) {
        return;
    }
    job_.abandon();
    timer_.start(0);
    const Corpus& corpus = document_.corpus();
    const bool lostTheTag = onlyTag_ != TagId::None && (change.opened || !corpus.tags().contains(onlyTag_));
    onlyTag_ = lostTheTag ? TagId::None : onlyTag_;
    // Until the new ones come, those that still make sense stay, so that the map does not flicker.
    const auto isVoid = [&](const Suggestion& suggestion) {
        const std::optional<Row> row = corpus.units().rowOf(suggestion.unit);
        return change.opened || !row || !document_.pool().contains(*row) ||
               corpus.units().tags()[*row].first() != TagId::None || !corpus.tags().contains(suggestion.tag);
    };
    if (std::erase_if(all_, isVoid) > 0 || lostTheTag) {
        publish();
    }
}

void SuggestionSession::suggest() {
    const auto takeIn = [this](std::vector<Suggestion> suggestions) {
        if (suggestions != all_) {
            all_ = std::move(suggestions);
            publish();
        }
        if (std::exchange(decided_, false)) {
            emit followedDecision();
        }
    };
    if (document_.corpus().tags().empty() || (!listed_ && !onMap_)) {
        job_.abandon();
        takeIn({});
        return;
    }
    const auto work = [corpus = document_.corpus(), pool = document_.pool(), listed = listed_](Progress& progress) {
        return listed || isWorthOffering(corpus, pool) ? suggestTags(corpus, pool, progress)
                                                       : std::vector<Suggestion>();
    };
    job_ = jobs_.start(listed_ ? tr("Suggesting tags") : QString(), work, takeIn);
}

void SuggestionSession::publish() {
    shown_.clear();
    std::ranges::copy_if(all_, std::back_inserter(shown_), [this](const Suggestion& suggestion) {
        return percentOf(suggestion) >= leastPercent_ && (onlyTag_ == TagId::None || suggestion.tag == onlyTag_);
    });
    map_.setSuggested(onMap_ ? shown_ : std::vector<Suggestion>());
    emit changed();
}

std::vector<Suggestion> SuggestionSession::suggestionsFor(std::span<const UnitId> units) {
    std::vector<Suggestion> chosen;
    for (const UnitId unit : units) {
        if (const Suggestion* suggestion = find(unit)) {
            chosen.push_back(*suggestion);
        }
    }
    if (chosen.empty()) {
        // A key that comes early is not kept for later, when it would fall on a unit that nobody has heard.
        notices_.mention(
            decided_ ? tr("Wait until the next suggestion plays.")
                     : tr("Select a unit that has a suggested tag first: a hollow dot, or a row under Suggestions."));
    }
    return chosen;
}

void SuggestionSession::accept(std::span<const UnitId> units) {
    const std::vector<Suggestion> chosen = suggestionsFor(units);
    decided_ = decided_ || !chosen.empty();
    acceptThese(chosen);
}

void SuggestionSession::acceptThese(const std::vector<Suggestion>& suggestions) {
    const auto count = static_cast<int>(suggestions.size());
    if (count > 0 && document_.apply(tr("Accept %Ln Suggestion(s)", nullptr, count),
                                     acceptSuggestions(document_.corpus(), suggestions))) {
        notices_.mention(tr("Tagged %Ln unit(s) as suggested.", nullptr, count));
    }
}

void SuggestionSession::reject(std::span<const UnitId> units) {
    std::vector<Rejection> rejections;
    for (const Suggestion& suggestion : suggestionsFor(units)) {
        rejections.push_back({suggestion.unit, suggestion.tag});
    }
    const auto count = static_cast<int>(rejections.size());
    if (count > 0 && document_.apply(tr("Reject %Ln Suggestion(s)", nullptr, count),
                                     rejectSuggestions(document_.corpus(), rejections))) {
        decided_ = true;
        notices_.mention(tr("Rejected %Ln suggestion(s).", nullptr, count));
    }
}

void SuggestionSession::forgetRejections() {
    const std::optional<TagId> tag = onlyTag_ == TagId::None ? std::nullopt : std::optional(onlyTag_);
    document_.apply(tr("Forget Rejections"), smalti::forgetRejections(document_.corpus(), tag));
}

} // namespace smalti
