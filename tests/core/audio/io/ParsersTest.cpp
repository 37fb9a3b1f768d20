#include "tests/support/Parsers.h"
#include "tests/support/Fixtures.h"

#include <random>

namespace smalti::test {

class ParsersTest : public QObject {
    Q_OBJECT

    /// A few cuts, flips, repeats and extreme numbers.
    static std::string mutated(std::string input, std::mt19937& random) {
        const std::array<std::string_view, 12> pieces{
            "-", "1e308", "99999999999999999999", "0", "null", "\"", "(", "[", "\n", "\xFF", "nan", "-1"};
        for (std::size_t left = 1 + random() % 3; left > 0 && !input.empty(); --left) {
            const std::size_t at = random() % input.size();
            const std::size_t length = random() % 6;
            switch (random() % 4) {
            case 0:
                input.erase(at, length);
                break;
            case 1:
                input[at] = static_cast<char>(random());
                break;
            case 2:
                input.insert(at, input.substr(random() % input.size(), 4 * length));
                break;
            default:
                input.replace(at, length, pieces[random() % pieces.size()]);
            }
        }
        return input;
    }

private slots:
    void everyParserTakesItsSeedsAndSurvivesTheirMutations() {
        for (const Parser& parser : parsers()) {
            std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp)
            for (const std::string& seed : parser.seeds) {
                QCOMPARE(failureOf([&] { parser.read(seed); }), QString());
                for (int round = 0; round < 1500; ++round) {
                    const std::string input = mutated(seed, random);
                    const QString fault = failureOf([&] { parser.accepts(input); });
                    QVERIFY2(fault.isEmpty(), qPrintable(text(parser.name) + ": " + fault + ": " + text(input)));
                }
            }
        }
    }
};

SMALTI_TEST(ParsersTest)

} // namespace smalti::test

#include "ParsersTest.moc"
