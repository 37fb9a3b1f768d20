#pragma once

#include "widgets/session/Workspace.h"

#include <QObject>

class QAction;
class QMenu;

namespace smalti {

/// Imports descriptors from other programs and removes them again, and exports to FluCoMa.
class DescriptorActions : public QObject {
    Q_OBJECT

public:
    DescriptorActions(Workspace& workspace, QWidget* window);

    [[nodiscard]] const QList<QAction*>& imports() const { return imports_; }
    [[nodiscard]] const QList<QAction*>& exports() const { return exports_; }

private:
    void importFile(const std::filesystem::path& path);
    void announce(const std::string& name, const ImportedTable& table);
    void remove(const std::string& name);
    void fillRemoveMenu(QMenu* menu);
    void askToExportFlucoma();

    Workspace& workspace_;
    QWidget* window_;
    QList<QAction*> imports_;
    QList<QAction*> exports_;
    JobList writing_;
};

} // namespace smalti
