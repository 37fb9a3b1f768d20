#include "widgets/session/CorpusWords.h"

#include <QCoreApplication>
#include <QLocale>

namespace smalti {

QString tagText(const Tag& tag) {
    if (tag.id == TagId::None) {
        return QCoreApplication::translate("Words", "Untagged");
    }
    return tag.name.empty() ? QCoreApplication::translate("Words", "Tag %1").arg(toNumber(tag.id))
                            : QString::number(toNumber(tag.id)) + ' ' + toQt(tag.name);
}

QString nodeText(const Corpus& corpus, NodeId node) {
    QStringList names;
    for (const Node* each : corpus.lineage(node)) {
        names << toQt(each->name);
    }
    return names.join(" › ");
}

QString unitText(const QString& sound, double onset) {
    return QStringLiteral("%1, %2 s").arg(sound, QLocale().toString(onset, 'f', 2));
}

QString unitText(const Corpus& corpus, Row row) {
    return unitText(nodeText(corpus, corpus.units().nodes()[row]), corpus.units().segments()[row].onset);
}

} // namespace smalti
