#pragma once

#include "widgets/session/Audition.h"
#include "widgets/session/Editor.h"
#include "widgets/session/Importer.h"
#include "widgets/session/MapModel.h"
#include "widgets/session/Measuring.h"
#include "widgets/session/Outlet.h"
#include "widgets/session/Performance.h"
#include "widgets/session/Preloader.h"
#include "widgets/session/SearchSession.h"
#include "widgets/session/Selection.h"
#include "widgets/session/SuggestionSession.h"
#include "widgets/session/ViewMemory.h"

namespace smalti {

/// What the views of one window share. The members follow the document in this order and ahead of any view, so a
/// view that hears of a change finds all of them up to date.
struct Workspace {
    Workspace();

    Notices notices;
    Jobs jobs{notices};
    std::shared_ptr<SoundCache> cache = SoundCache::usual();
    Document document{jobs, notices};
    ViewMemory view{document};
    std::shared_ptr<NeighbourCache> neighbours = std::make_shared<NeighbourCache>();
    MapModel map{document, jobs, neighbours};
    Selection selection{document};
    OutsideTarget outside{document, jobs, notices};
    SearchSession search{document, selection, outside, map, jobs, neighbours};
    Outlet outlet{document, selection, jobs, notices, cache};
    Importer importer{document, jobs, notices};
    Editor editor{document, jobs, notices, cache};
    Measuring measuring{document, editor, jobs, notices, cache};
    SuggestionSession suggestions{document, map, jobs, notices};
    AudioDevice device{notices};
    Audition audition{document, device, jobs, notices, cache};
    Preloader preloader{document, device, jobs, cache};
    Performance performance{document, map, device, audition, *cache};

    [[nodiscard]] const Corpus& corpus() const { return document.corpus(); }
};

} // namespace smalti
