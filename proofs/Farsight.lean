import Farsight.Basic.Counting
import Farsight.Basic.Moves
import Farsight.Basic.Preferences
import Farsight.Basic.Walks
