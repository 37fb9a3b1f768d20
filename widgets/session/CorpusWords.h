#pragma once

#include "core/corpus/model/Corpus.h"
#include "widgets/kit/controls/Words.h"

namespace smalti {

/// "3 bright", or "Tag 3" for one with no name.
QString tagText(const Tag& tag);
/// The names of a unit's tags, with a star before them if it has one.
QString tagsText(const Corpus& corpus, TagList tags);

/// "cello.wav +7 st", where the corpus has "cello.wav ×1.498".
QString nodeName(const Node& node);

/// The same for the name that a piece has kept of a node.
QString keptName(const std::string& name);

/// "drumkits/Millo/snare.wav".
QString fileText(const Corpus& corpus, NodeId node);

/// The last part of the node's folder.
QString folderName(const Corpus& corpus, NodeId node);

/// "cello.wav › comb 20 ms".
QString nodeText(const Corpus& corpus, NodeId node);
/// "cello.wav, 3.20 s".
QString unitText(const QString& sound, double onset);
QString unitText(const Corpus& corpus, Row row);

/// "174 bpm".
QString tempoText(double tempo);
/// "A minor".
QString keyName(Key key);
/// "loop, 174 bpm, A minor"; empty until the sound has been heard.
QString traitsText(const Node& node);
/// How the sound was cut, such as "at attacks", with the method that was chosen where that was left open.
QString cutText(const Node& node);
/// "12 at attacks, 2 at sung or legato notes", for the nodes from that place in the NodeList on. Empty if no method
/// was chosen for any of them.
QString chosenCutsText(const Corpus& corpus, std::size_t firstPlace);

} // namespace smalti
