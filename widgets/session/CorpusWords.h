#pragma once

#include "core/corpus/model/Corpus.h"
#include "widgets/kit/controls/Words.h"

namespace smalti {

/// "3 bright", or "Tag 3" for one with no name.
QString tagText(const Tag& tag);
/// "cello.wav › comb 20 ms".
QString nodeText(const Corpus& corpus, NodeId node);
/// "cello.wav, 3.20 s".
QString unitText(const QString& sound, double onset);
QString unitText(const Corpus& corpus, Row row);

} // namespace smalti
