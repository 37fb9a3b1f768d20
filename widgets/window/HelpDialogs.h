#pragma once

class QWidget;

namespace smalti {

void showQuickGuide(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace smalti
