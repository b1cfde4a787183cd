import Farsight.Basic.Counting
