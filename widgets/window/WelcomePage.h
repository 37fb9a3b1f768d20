#pragma once

#include "widgets/window/CorpusFiles.h"

class QVBoxLayout;

namespace smalti {

/// What the window shows while no corpus is open.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(CorpusFiles& files);

protected:
    void showEvent(QShowEvent* event) override;

private:
    CorpusFiles& files_;
    QWidget* recent_;
};

} // namespace smalti
