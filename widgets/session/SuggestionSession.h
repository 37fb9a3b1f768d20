#pragma once

#include "core/query/suggestions/Suggestions.h"
#include "widgets/session/Document.h"
#include "widgets/session/Jobs.h"
#include "widgets/session/MapModel.h"

#include <QTimer>

namespace smalti {

/// The tags that the window suggests for the pool's untagged units. They follow every change, and tag nothing until
/// the user accepts them.
class SuggestionSession : public QObject {
    Q_OBJECT

public:
    SuggestionSession(Document& document, MapModel& map, Jobs& jobs, Notices& notices);

    /// Those of at least leastPercent() and, if there is one, of onlyTag(). In order of id.
    [[nodiscard]] const std::vector<Suggestion>& shown() const { return shown_; }
    /// Among those; null for any other unit.
    [[nodiscard]] const Suggestion* find(UnitId unit) const;
    /// Whether there are any at all, however uncertain.
    [[nodiscard]] bool any() const { return !all_.empty(); }
    /// Such as "kick, 72%".
    [[nodiscard]] QString textOf(const Suggestion& suggestion) const;

    [[nodiscard]] int leastPercent() const { return leastPercent_; }
    void setLeastPercent(int percent);
    /// TagId::None for every tag.
    [[nodiscard]] TagId onlyTag() const { return onlyTag_; }
    void setOnlyTag(TagId tag);
    [[nodiscard]] bool onMap() const { return onMap_; }
    void setOnMap(bool shown);
    /// While their list is in view, they are worked out for any number of tags and units.
    void setListed(bool listed);

    // Each is one step of undo, and says what it has done. Units with no suggestion are left alone.
    void accept(std::span<const UnitId> units);
    void reject(std::span<const UnitId> units);
    void acceptAll() { acceptThese(shown_); }
    void forgetRejections();

signals:
    void changed();
    /// Comes after changed(), once the suggestions have followed accept() or reject().
    void followedDecision();

private:
    void follow(const Change& change);
    void suggest();
    void publish();
    void acceptThese(const std::vector<Suggestion>& suggestions);
    /// Says so if there are none.
    std::vector<Suggestion> suggestionsFor(std::span<const UnitId> units);

    Document& document_;
    MapModel& map_;
    Jobs& jobs_;
    Notices& notices_;
    std::vector<Suggestion> all_;
    std::vector<Suggestion> shown_;
    int leastPercent_;
    TagId onlyTag_ = TagId::None;
    bool onMap_;
    bool listed_ = false;
    bool decided_ = false; ///< since the suggestions were last worked out
    QTimer timer_;
    Job job_;
};

} // namespace smalti
