#include "widgets/session/CorpusWords.h"

#include "core/corpus/model/NodeEdits.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

namespace smalti {

QString tagText(const Tag& tag) {
    if (tag.id >= TagId::Star) {
        return tag.id == TagId::Star ? QCoreApplication::translate("Words", "Starred") : toQt(tag.name);
    }
    if (tag.id == TagId::None) {
        return QCoreApplication::translate("Words", "Untagged");
    }
    return tag.name.empty() ? QCoreApplication::translate("Words", "Tag %1").arg(toNumber(tag.id))
                            : QString::number(toNumber(tag.id)) + ' ' + toQt(tag.name);
}

QString tagsText(const Corpus& corpus, TagList tags) {
    QStringList names;
    for (const TagId id : tags.numbered()) {
        const Tag tag = corpus.tag(id);
        names << (tag.name.empty() ? tagText(tag) : toQt(tag.name));
    }
    return ((tags.contains(TagId::Star) ? "★ " : "") + names.join(", ")).trimmed();
}

QString nodeName(const Node& node) {
    if (node.effect || node.transposition == 1 || node.name != automaticName(node)) {
        return toQt(node.name);
    }
    return pathText(node.file.path.filename()) + ' ' + semitonesText(node.transposition);
}

QString keptName(const std::string& name) {
    static const QRegularExpression kRate(" ×([0-9.]+)($| ›)");
    QString text = toQt(name);
    if (const QRegularExpressionMatch rate = kRate.match(text); rate.captured(1).toDouble() > 0) {
        text.replace(rate.capturedStart(1) - 1, rate.capturedLength(1) + 1, semitonesText(rate.captured(1).toDouble()));
    }
    return text;
}

QString fileText(const Corpus& corpus, NodeId node) {
    return toQt(corpus.folderOf(node).path) + '/' + pathText(corpus.node(node).file.path.filename());
}

QString folderName(const Corpus& corpus, NodeId node) {
    return toQt(corpus.folderOf(node).name).section('/', -1);
}

QString nodeText(const Corpus& corpus, NodeId node) {
    QStringList names;
    for (const Node* each : corpus.lineage(node)) {
        names << nodeName(*each);
    }
    return names.join(" › ");
}

QString unitText(const QString& sound, double onset) {
    return QStringLiteral("%1, %2 s").arg(sound, QLocale().toString(onset, 'f', 2));
}

QString unitText(const Corpus& corpus, Row row) {
    return unitText(nodeText(corpus, corpus.units().nodes()[row]), corpus.units().segments()[row].onset);
}

QString tempoText(double tempo) {
    return QCoreApplication::translate("Words", "%L1 bpm").arg(std::round(10 * tempo) / 10);
}

QString keyName(Key key) {
    QString tonic = toQt(keyText({key.tonic}));
    switch (key.mode) {
    case Key::Mode::Major:
        return QCoreApplication::translate("Words", "%1 major").arg(tonic);
    case Key::Mode::Minor:
        return QCoreApplication::translate("Words", "%1 minor").arg(tonic);
    default:
        return tonic;
    }
}

QString traitsText(const Node& node) {
    if (!node.traits) {
        return {};
    }
    const SoundTraits& traits = *node.traits;
    return coreText(nameOf(traits.form)) + (traits.tempo ? ", " + tempoText(*traits.tempo) : QString()) +
           (traits.key ? ", " + keyName(*traits.key) : QString());
}

QString cutText(const Node& node) {
    return coreText(infoOf(node.chosenCut.value_or(node.segmentation.method)).label).toLower();
}

QString chosenCutsText(const Corpus& corpus, std::size_t firstPlace) {
    std::map<SegmentMethod, int> counts;
    for (std::size_t place = firstPlace; place < corpus.nodes().size(); ++place) {
        if (const std::optional<SegmentMethod> chosen = corpus.nodes()[place].chosenCut) {
            ++counts[*chosen];
        }
    }
    QStringList parts;
    for (const auto& [method, count] : counts) {
        parts << (counts.size() > 1 ? QLocale().toString(count) + ' ' : QString()) +
                     coreText(infoOf(method).label).toLower();
    }
    return parts.join(", ");
}

} // namespace smalti
