#pragma once

namespace smalti {

/// Names the application, and gives it its language and theme. To be called once a QApplication exists.
void prepareApplication();

} // namespace smalti
