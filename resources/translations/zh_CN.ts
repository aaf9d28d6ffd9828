<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="zh_CN"><context>
<name>StructRel</name>
<message><source>&amp;About StructRel</source><translation>关于 StructRel(&amp;A)</translation></message>
<message><source>&amp;Analysis</source><translation>分析(&amp;A)</translation></message>
<message><source>&amp;Apply the design</source><translation>应用设计(&amp;A)</translation></message>
<message><source>&amp;Cancel</source><translation>取消(&amp;C)</translation></message>
<message><source>&amp;Canvas</source><translation>画布(&amp;C)</translation></message>
<message><source>&amp;Copy</source><translation>复制(&amp;C)</translation></message>
<message><source>&amp;Dark theme</source><translation>深色主题(&amp;D)</translation></message>
<message><source>&amp;Delete</source><translation>删除(&amp;D)</translation></message>
<message><source>&amp;Downwards</source><translation>向下(&amp;D)</translation></message>
<message><source>&amp;Edit</source><translation>编辑(&amp;E)</translation></message>
<message><source>&amp;Estimates</source><translation>估计值(&amp;E)</translation></message>
<message><source>&amp;Export</source><translation>导出(&amp;E)</translation></message>
<message><source>&amp;Fail an element next…</source><translation>指定下一个失效单元(&amp;F)…</translation></message>
<message><source>&amp;Failure tree</source><translation>失效树(&amp;F)</translation></message>
<message><source>&amp;File</source><translation>文件(&amp;F)</translation></message>
<message><source>&amp;Fit the drawing</source><translation>适合窗口(&amp;F)</translation></message>
<message><source>&amp;Glossary</source><translation>术语表（英文）(&amp;G)</translation></message>
<message><source>&amp;Go to</source><translation>转到(&amp;G)</translation></message>
<message><source>&amp;Help</source><translation>帮助(&amp;H)</translation></message>
<message><source>&amp;Import DXF, tables or a mesh…</source><translation>导入 DXF、表格或网格(&amp;I)…</translation></message>
<message><source>&amp;Join into one member</source><translation>合并为一个构件(&amp;J)</translation></message>
<message><source>&amp;Lessons</source><translation>课程(&amp;L)</translation></message>
<message><source>&amp;Look from</source><translation>视角(&amp;L)</translation></message>
<message><source>&amp;Make an assignment…</source><translation>布置作业(&amp;M)…</translation></message>
<message><source>&amp;Manual</source><translation>手册（英文）(&amp;M)</translation></message>
<message><source>&amp;Merge nodes</source><translation>合并节点(&amp;M)</translation></message>
<message><source>&amp;New</source><translation>新建(&amp;N)</translation></message>
<message><source>&amp;Normalized space</source><translation>标准正态空间(&amp;N)</translation></message>
<message><source>&amp;Open a lesson file…</source><translation>打开课程文件(&amp;O)…</translation></message>
<message><source>&amp;Open…</source><translation>打开(&amp;O)…</translation></message>
<message><source>&amp;Options of the method</source><translation>方法选项(&amp;O)</translation></message>
<message><source>&amp;Paste</source><translation>粘贴(&amp;P)</translation></message>
<message><source>&amp;Presenter's view</source><translation>演示视图(&amp;P)</translation></message>
<message><source>&amp;Properties</source><translation>属性(&amp;P)</translation></message>
<message><source>&amp;Quit</source><translation>退出(&amp;Q)</translation></message>
<message><source>&amp;Results as Excel or CSV…</source><translation>结果为 Excel 或 CSV(&amp;R)…</translation></message>
<message><source>&amp;Run</source><translation>运行(&amp;R)</translation></message>
<message><source>&amp;Save</source><translation>保存(&amp;S)</translation></message>
<message><source>&amp;Snap to the grid</source><translation>捕捉到网格(&amp;S)</translation></message>
<message><source>&amp;Split</source><translation>分割(&amp;S)</translation></message>
<message><source>&amp;Tables</source><translation>表格(&amp;T)</translation></message>
<message><source>&amp;Tree as GraphML or DOT…</source><translation>失效树为 GraphML 或 DOT(&amp;T)…</translation></message>
<message><source>&amp;Tutorial</source><translation>教程（英文）(&amp;T)</translation></message>
<message><source>&amp;Upwards</source><translation>向上(&amp;U)</translation></message>
<message><source>&amp;Variables</source><translation>变量(&amp;V)</translation></message>
<message><source>&amp;View</source><translation>视图(&amp;V)</translation></message>
<message><source>&amp;Welcome page</source><translation>欢迎页(&amp;W)</translation></message>
<message><source>&amp;Working</source><translation>计算过程(&amp;W)</translation></message>
<message><source>'eigenvalue', 'second-order', or 'as-set' in the model, which by default is the first.</source><translation>特征值、二阶，或按模型设置（默认为特征值）。</translation></message>
<message><source>'more' must be an object in braces, with any of {0}.</source><translation>“more”必须是花括号中的对象，可含 {0}。</translation></message>
<message><source>'type' must be 'bar' or 'beam', not '{0}'.</source><translation>“type”必须是“bar”或“beam”，不能是“{0}”。</translation></message>
<message><source>'{0}' can be read two ways; write {1} or {2}.</source><translation>“{0}”有歧义；请写成 {1} 或 {2}。</translation></message>
<message><source>'{0}' can be read two ways; write {1}{2} or {3}{4}{5}.</source><translation>“{0}”有歧义；请写成 {1}{2} 或 {3}{4}{5}。</translation></message>
<message><source>'{0}' can be read two ways; write {1}{2} or {3}{4}{5}0.</source><translation>“{0}”有歧义；请写成 {1}{2} 或 {3}{4}{5}0。</translation></message>
<message><source>'{0}' cannot be asked here. {1}</source><translation>此处不能提问“{0}”。{1}</translation></message>
<message><source>'{0}' cannot be read as a number. Write it like 0.0013, 1.3e-3, 0.13% or 75/25.</source><translation>无法将“{0}”读作数字。请写成 0.0013、1.3e-3、0.13% 或 75/25 的形式。</translation></message>
<message><source>'{0}' does not belong in the header</source><translation>“{0}”不应出现在文件头中</translation></message>
<message><source>'{0}' does not name {1} of the model.</source><translation>“{0}”不是模型中的{1}。</translation></message>
<message><source>'{0}' ends with a minus sign; write it in front.</source><translation>“{0}”以负号结尾；请将负号写在前面。</translation></message>
<message><source>'{0}' has no finite value.</source><translation>“{0}”的值不是有限数。</translation></message>
<message><source>'{0}' has no place in it</source><translation>其中不能出现“{0}”</translation></message>
<message><source>'{0}' has no place in it (write the margin alone, such as R - S)</source><translation>其中不能出现“{0}”（只写功能函数，如 R - S）</translation></message>
<message><source>'{0}' is neither an example nor a .json file in the lesson's folder.</source><translation>“{0}”既不是示例，也不是课程文件夹中的 .json 文件。</translation></message>
<message><source>'{0}' is not a number</source><translation>“{0}”不是数字</translation></message>
<message><source>'{0}' is not a number.</source><translation>“{0}”不是数字。</translation></message>
<message><source>'{0}' is not a unit.</source><translation>“{0}”不是单位。</translation></message>
<message><source>'{0}' is not a variable of the model</source><translation>“{0}”不是模型中的变量</translation></message>
<message><source>'{0}' is not a variable of the model (did you mean '{1}'?)</source><translation>“{0}”不是模型中的变量（是否应为“{1}”？）</translation></message>
<message><source>'{0}' is not a whole number</source><translation>“{0}”不是整数</translation></message>
<message><source>'{0}' is not the name of an entry</source><translation>“{0}”不是条目名称</translation></message>
<message><source>'{0}' is out of place</source><translation>“{0}”位置不对</translation></message>
<message><source>'{0}' is the wrong kind of unit here, where one like {1} is needed.</source><translation>此处不能用单位“{0}”，需要 {1} 之类的单位。</translation></message>
<message><source>'{0}' of {1}</source><translation>{1} 的“{0}”</translation></message>
<message><source>'{0}' of {1} {2}</source><translation>{1} {2} 的“{0}”</translation></message>
<message><source>({0} in β)</source><translation>（β 相差 {0}）</translation></message>
<message><source>*{0} is not read; write the file with every node and element listed</source><translation>不支持 *{0}；请在文件中逐一列出所有节点和单元</translation></message>
<message><source>, or overrate it by {0}</source><translation>，或高估 {0}</translation></message>
<message><source>, with the standard error of the sampling.</source><translation>，含抽样的标准误差。</translation></message>
<message><source>1 mode</source><translation>1 个模式</translation></message>
<message><source>1 more path</source><translation>另 1 条路径</translation></message>
<message><source>1 warning</source><translation>1 条警告</translation></message>
<message><source>1. Draw beams or bars, or start from a template (Ctrl+T).</source><translation>1. 绘制梁或杆，或从模板开始 (Ctrl+T)。</translation></message>
<message><source>1.5 keeps the section's proportions, and 1 its depth.</source><translation>1.5 保持截面比例，1 保持截面高度。</translation></message>
<message><source>2 keeps the section's proportions, and 1 its depth.</source><translation>2 保持截面比例，1 保持截面高度。</translation></message>
<message><source>2. Add supports and forces.</source><translation>2. 添加支座和力。</translation></message>
<message><source>3. Select a member or a load to set its strength or size here.</source><translation>3. 选择构件或荷载，在此设置其抗力或大小。</translation></message>
<message><source>4. Press Run, then step along a failure path with the arrow keys.</source><translation>4. 单击“运行”，再用方向键沿失效路径逐步查看。</translation></message>
<message><source>5% fractile</source><translation>5% 分位值</translation></message>
<message><source>95% interval</source><translation>95% 置信区间</translation></message>
<message><source>; did you mean '{0}'?</source><translation>；是否应为“{0}”？</translation></message>
<message><source>A bar has no 'end_capacity'.</source><translation>杆没有“end_capacity”。</translation></message>
<message><source>A bar stays straight here, and {0} of them have no buckling element of their own.</source><translation>此处杆保持挺直，其中 {0} 根没有自己的屈曲单元。</translation></message>
<message><source>A beam bends and fails by hinges; a bar is pinned at both ends and fails axially.</source><translation>梁受弯，因塑性铰而失效；杆两端铰接，因轴力而失效。</translation></message>
<message><source>A benchmark of the literature</source><translation>文献中的基准算例</translation></message>
<message><source>A branch is discarded below 10^−η of the probability of the likeliest path.</source><translation>概率低于最可能路径 10^−η 倍的分支被舍弃。</translation></message>
<message><source>A capacity is likelier to fall below zero than the structure is to fail. These linear margins let it, so Pf may be too high; the method collapse counts such a capacity as zero.</source><translation>承载力小于零的概率高于结构失效的概率。线性安全裕度允许这种情况，Pf 可能偏高；“倒塌”方法将此类承载力取为零。</translation></message>
<message><source>A clipped block was read whole.</source><translation>被裁剪的块已完整读入。</translation></message>
<message><source>A constant: it has no deviation</source><translation>常量：没有标准差</translation></message>
<message><source>A copy per end</source><translation>每端一个副本</translation></message>
<message><source>A copy per member</source><translation>每个构件一个副本</translation></message>
<message><source>A correlation names the variable '{0}', which is not defined.</source><translation>某个相关系数引用了未定义的变量“{0}”。</translation></message>
<message><source>A dash marks a formula for which the limit state bends too sharply.</source><translation>横线表示极限状态弯曲过大，该公式不适用。</translation></message>
<message><source>A design-point search on the load factor</source><translation>基于荷载系数的验算点搜索</translation></message>
<message><source>A dot is an estimate and a bar is a pair of bounds. An arrow points from a single bound towards the truth.</source><translation>圆点表示估计值，横条表示一对界限。箭头从单侧界限指向真值。</translation></message>
<message><source>A factor on {0}. A variable with a mean near 1 makes {1} random.</source><translation>{0} 的系数。取均值接近 1 的变量可使 {1} 成为随机量。</translation></message>
<message><source>A factor times a variable. With “Fixed value” the number is the capacity itself.</source><translation>系数乘以变量。选“固定值”时，该数即为承载力。</translation></message>
<message><source>A failure element: a bar, a place for a hinge, or another way in which a part can fail</source><translation>失效单元：一根杆、一个塑性铰位置，或某部分的其他失效方式</translation></message>
<message><source>A fatigue stress that a lost member raises is taken to act for the whole service life.</source><translation>构件缺失引起的疲劳应力增量按作用于整个使用年限考虑。</translation></message>
<message><source>A first-order probability of {0}: the union of the tangent planes at the design points.</source><translation>{0}的一次近似概率：各验算点处切平面的并集。</translation></message>
<message><source>A fit needs at least three results that are not all the same.</source><translation>拟合至少需要三个不全相同的结果。</translation></message>
<message><source>A formula is below zero at all the values that were tried.</source><translation>某个公式在所有试算值处均小于零。</translation></message>
<message><source>A formula is drawn as its tangent plane; select its mode to see its curve.</source><translation>公式以其切平面绘出；选择其模式可查看曲线。</translation></message>
<message><source>A fractile lies between 0 and 100%.</source><translation>分位数须在 0 至 100% 之间。</translation></message>
<message><source>A further {0} samples failed in the test itself, and were set aside.</source><translation>另有 {0} 个样本在试验中即失效，已剔除。</translation></message>
<message><source>A gradebook is a .csv or an .xlsx file, and {0} is neither.</source><translation>成绩册须为 .csv 或 .xlsx 文件，而 {0} 不是。</translation></message>
<message><source>A lesson cannot ask for workers or a scheduler.</source><translation>课程不能指定工作进程或调度器。</translation></message>
<message><source>A lesson file…</source><translation>课程文件…</translation></message>
<message><source>A limit state is unnecessary beyond this many times the lowest β.</source><translation>超过最小 β 此倍数的极限状态可略去。</translation></message>
<message><source>A line without a dot looks farther away than its β.</source><translation>没有圆点的线看起来比其 β 更远。</translation></message>
<message><source>A load along a bar ({0}) goes to its nodes, and what it does to the bar itself is not checked; use a beam with released ends to check its bending.</source><translation>杆上的荷载（{0}）传至其节点，不验算其对杆本身的作用；如需验算弯曲，请用两端铰接的梁。</translation></message>
<message><source>A load that strains the member, and puts no force on it.</source><translation>使构件产生应变而不施加力的作用。</translation></message>
<message><source>A lower bound on the probability of collapse: the union of the significant mechanisms.</source><translation>倒塌概率的下界：各主要机构的并集。</translation></message>
<message><source>A lower bound on the probability of {0}: the union of the modes found.</source><translation>{0}概率的下界：已找到的各模式的并集。</translation></message>
<message><source>A margin, such as R - S</source><translation>功能函数，如 R - S</translation></message>
<message><source>A member that has cracked through is lost.</source><translation>裂穿的构件即退出工作。</translation></message>
<message><source>A mode stands for the less likely ones with ρ ≥ {0} to it; those left are independent.</source><translation>一个模式代表与其 ρ ≥ {0} 的较次要模式；其余视为独立。</translation></message>
<message><source>A model has nothing of the kind {0}; choose {1}.</source><translation>模型中没有 {0} 这一类；请选择 {1}。</translation></message>
<message><source>A model with shells can have no bars or beams.</source><translation>含壳体的模型不能有杆或梁。</translation></message>
<message><source>A model with shells can have no global stability.</source><translation>含壳体的模型不能考虑整体稳定。</translation></message>
<message><source>A model with shells can have no loads but forces and pressures.</source><translation>含壳体的模型只能承受力和压力。</translation></message>
<message><source>A model with shells can have no springs or deflection limits.</source><translation>含壳体的模型不能有弹簧或挠度限值。</translation></message>
<message><source>A new member needs a 'start' and an 'end'.</source><translation>新构件需要“start”和“end”。</translation></message>
<message><source>A period of {0} years is renewed too often in {1} years; give that variable the distribution of its maximum over a longer period.</source><translation>{0} 年的时段在 {1} 年内重复次数过多；请为该变量给出更长时段内最大值的分布。</translation></message>
<message><source>A quick check by the method collapse gives {0}; as an estimate, this is {1}.</source><translation>用“倒塌”方法快速校核得 {0}；作为估计，本结果{1}。</translation></message>
<message><source>A quick check in first-order theory gives {0}; as an estimate of that, this is {1}.</source><translation>按一阶理论快速校核得 {0}；作为其估计，本结果{1}。</translation></message>
<message><source>A released end is a hinge that carries no moment.</source><translation>释放的端部是不传递弯矩的铰。</translation></message>
<message><source>A search from the origin does not lead here, so this one starts from another point.</source><translation>从原点出发搜索不到此处，因此从另一点开始。</translation></message>
<message><source>A set of failed elements that lets the structure move under its loads</source><translation>使结构能在荷载下运动的一组失效单元</translation></message>
<message><source>A static analysis needs a structure, and this model has only formulas.</source><translation>静力分析需要结构，而此模型只有公式。</translation></message>
<message><source>A step that would overshoot is halved.</source><translation>步长过大时减半。</translation></message>
<message><source>A student's id is at most {0} letters, digits and signs.</source><translation>学号最多含 {0} 个字母、数字和符号。</translation></message>
<message><source>A sway imperfection acts only in second-order theory; set 'theory' to 'second-order'.</source><translation>初始侧倾只在二阶理论中起作用；请将“theory”设为“second-order”。</translation></message>
<message><source>A text quotes numbers of {0}, so these are the same for all students until you tick them.</source><translation>文本引用了 {0} 的数值，因此在勾选之前它们对所有学生相同。</translation></message>
<message><source>A thicker wall is weaker.</source><translation>壁越厚，疲劳强度越低。</translation></message>
<message><source>A variable's factor must be squared too: the variance of a·X is a²σ².</source><translation>变量的系数也要平方：a·X 的方差为 a²σ²。</translation></message>
<message><source>A variable's share of the uncertainty of a margin</source><translation>某变量在安全裕度不确定性中的占比</translation></message>
<message><source>A workbook's cell holds at most {0} letters.</source><translation>工作簿的单元格最多容纳 {0} 个字符。</translation></message>
<message><source>A worker ended before its time, perhaps for lack of memory.</source><translation>一个工作进程提前结束，可能是内存不足。</translation></message>
<message><source>A yielded element can unload, which these paths partly leave out</source><translation>已屈服单元可能卸载，这些路径未完全计入</translation></message>
<message><source>A {0} has no name; give only its keys.</source><translation>{0}没有名称；只需给出其各键。</translation></message>
<message><source>ASCE 7 multiplies the earthquake load by ρ = 1.3 if the loss of one brace or beam takes more than 33% of the lateral strength</source><translation>若缺失一根支撑或梁使抗侧承载力损失超过 33%，ASCE 7 将地震作用乘以 ρ = 1.3</translation></message>
<message><source>ASCE 7: redundancy factor ρ</source><translation>ASCE 7：冗余系数 ρ</translation></message>
<message><source>About StructRel</source><translation>关于 StructRel</translation></message>
<message><source>Add</source><translation>添加</translation></message>
<message><source>Add a force</source><translation>添加力</translation></message>
<message><source>Add a limit state</source><translation>添加极限状态</translation></message>
<message><source>Add a limit state as a &amp;formula</source><translation>以公式添加极限状态(&amp;F)</translation></message>
<message><source>Add a load</source><translation>添加荷载</translation></message>
<message><source>Add a load test</source><translation>添加荷载试验</translation></message>
<message><source>Add a load that the structure is known to have survived.</source><translation>添加已知结构经受住的荷载。</translation></message>
<message><source>Add a pressure</source><translation>添加压力</translation></message>
<message><source>Add a sea state</source><translation>添加海况</translation></message>
<message><source>Add a settlement</source><translation>添加沉降</translation></message>
<message><source>Add force</source><translation>添加力</translation></message>
<message><source>Add lack of fit</source><translation>添加制造误差</translation></message>
<message><source>Add limit state</source><translation>添加极限状态</translation></message>
<message><source>Add load</source><translation>添加荷载</translation></message>
<message><source>Add pressure</source><translation>添加压力</translation></message>
<message><source>Add settlement</source><translation>添加沉降</translation></message>
<message><source>Add temperature</source><translation>添加温度</translation></message>
<message><source>Add variable</source><translation>添加变量</translation></message>
<message><source>Add variables</source><translation>添加变量</translation></message>
<message><source>Add {0}</source><translation>添加{0}</translation></message>
<message><source>Adds at
least</source><translation>至少
增加</translation></message>
<message><source>Adds at
most</source><translation>至多
增加</translation></message>
<message><source>After Pathe 2012, made brittle</source><translation>据 Pathe 2012 改为脆性</translation></message>
<message><source>After Song and Der Kiureghian</source><translation>据 Song 和 Der Kiureghian</translation></message>
<message><source>After a run, step through each failure path here.</source><translation>运行后可在此逐步查看各失效路径。</translation></message>
<message><source>After the evidence</source><translation>验证之后</translation></message>
<message><source>Against</source><translation>针对</translation></message>
<message><source>Aim: {0}</source><translation>目标：{0}</translation></message>
<message><source>All is answered.</source><translation>已全部作答。</translation></message>
<message><source>All the limit states together</source><translation>全部极限状态的组合</translation></message>
<message><source>All {0} paths were followed to their end.</source><translation>全部 {0} 条路径均已追踪至终点。</translation></message>
<message><source>Along the path</source><translation>沿路径</translation></message>
<message><source>Amber: FORM's steps, by number.</source><translation>琥珀色：FORM 的各迭代步（带编号）。</translation></message>
<message><source>Amber: steps and bulges.</source><translation>琥珀色：迭代步和凸包。</translation></message>
<message><source>American</source><translation>美国</translation></message>
<message><source>An approximate probability of {0}. Paths ignore which element fails first, so it can err either way.</source><translation>{0}的近似概率。路径未考虑哪个单元先失效，因此可能偏高或偏低。</translation></message>
<message><source>An approximate probability of {0}: the sum over the failure paths, with the mean moved to each failure point.</source><translation>{0}的近似概率：将均值移至各失效点后对各失效路径求和。</translation></message>
<message><source>An approximate probability that {0}, which need not be collapse.</source><translation>{0}的近似概率，不一定是倒塌。</translation></message>
<message><source>An approximation in which one load at a time has its maximum of the reference period</source><translation>每次只有一个荷载取基准期最大值的近似方法</translation></message>
<message><source>An estimate in which highly correlated modes count once, and the others as independent</source><translation>高度相关的模式只计一次、其余视为独立的估计</translation></message>
<message><source>An estimate of the probability of {0} that did not reach its target.</source><translation>{0}概率的估计值，未达到目标精度。</translation></message>
<message><source>An update needs at least one result, and three with the earlier ones.</source><translation>更新至少需要一个结果，连同先前的结果至少三个。</translation></message>
<message><source>An upper bound on the probability of collapse: that several force fields in equilibrium all exceed a capacity.</source><translation>倒塌概率的上界：多个平衡内力场均超过某一承载力的概率。</translation></message>
<message><source>An upper bound on the probability of {0}, which allows for all that the search discarded.</source><translation>{0}概率的上界，已计入搜索舍弃的全部分支。</translation></message>
<message><source>Analyse the model (F5)</source><translation>分析模型 (F5)</translation></message>
<message><source>Analysing</source><translation>正在分析</translation></message>
<message><source>Analysing the structure where a formula fails</source><translation>正在公式失效处分析结构</translation></message>
<message><source>Analysis</source><translation>分析</translation></message>
<message><source>Another order of failures reached this stage first.</source><translation>另一种失效顺序先到达了此阶段。</translation></message>
<message><source>Answers</source><translation>答案</translation></message>
<message><source>Apply preset</source><translation>应用预设</translation></message>
<message><source>Apply the design</source><translation>应用设计</translation></message>
<message><source>Approach</source><translation>方法</translation></message>
<message><source>Area
{0}</source><translation>面积
{0}</translation></message>
<message><source>Arra&amp;y…</source><translation>阵列(&amp;Y)…</translation></message>
<message><source>Array</source><translation>阵列</translation></message>
<message><source>As PNG, SVG or PDF</source><translation>为 PNG、SVG 或 PDF</translation></message>
<message><source>As a number: {0}</source><translation>数值：{0}</translation></message>
<message><source>As if the modes were fully correlated, and as if they excluded each other.</source><translation>分别视各模式完全相关和互斥。</translation></message>
<message><source>As in tension</source><translation>同受拉</translation></message>
<message><source>As it was</source><translation>更新前</translation></message>
<message><source>Ask next time</source><translation>下次再问</translation></message>
<message><source>Assignments (*.assignment)</source><translation>作业题 (*.assignment)</translation></message>
<message><source>At</source><translation>位置</translation></message>
<message><source>At Euler's load, or less with a bow.</source><translation>在欧拉荷载下发生，有初弯曲时更低。</translation></message>
<message><source>At a bound of its area: {0}.</source><translation>面积达到界限：{0}。</translation></message>
<message><source>At the design point</source><translation>验算点处</translation></message>
<message><source>At the means</source><translation>均值处</translation></message>
<message><source>At the means the critical load factor is {0} by eigenvalue, and {1} by second order.</source><translation>均值处的临界荷载系数：特征值法为 {0}，二阶分析为 {1}。</translation></message>
<message><source>At the mode's design point it comes at {0} of the loads. By itself it has β {1}.</source><translation>在该模式的验算点，它在荷载达到 {0} 时发生。单独计时 β 为 {1}。</translation></message>
<message><source>At this design point of {0}, {1}.</source><translation>在 {0} 的此验算点，{1}。</translation></message>
<message><source>At this point the structure {0}. Its load factor is {1}.</source><translation>在该点结构{0}，荷载系数为 {1}。</translation></message>
<message><source>At {0}: {1}</source><translation>在 {0} 处：{1}</translation></message>
<message><source>Auditing</source><translation>正在校核</translation></message>
<message><source>Auditing by limit analysis</source><translation>正在用极限分析校核</translation></message>
<message><source>Auditing by samples far out</source><translation>正在用远端样本校核</translation></message>
<message><source>Auditing by subset simulation</source><translation>正在用子集模拟校核</translation></message>
<message><source>Auditing: {0} limit analyses</source><translation>正在校核：{0} 次极限分析</translation></message>
<message><source>Auditing: {0} samples, {1} missed</source><translation>正在校核：{0} 个样本，遗漏 {1} 个</translation></message>
<message><source>Autosave cannot write to {0}, so save your work yourself.</source><translation>自动保存无法写入 {0}，请自行保存。</translation></message>
<message><source>Average ρ</source><translation>平均 ρ</translation></message>
<message><source>Average ρ, pairs corrected</source><translation>平均 ρ，成对修正</translation></message>
<message><source>Axial force</source><translation>轴力</translation></message>
<message><source>Axial force lowers the plastic moment along this curve. The squash load is Mp·A/Wpl.</source><translation>轴力按此曲线降低塑性弯矩。全截面屈服轴力为 Mp·A/Wpl。</translation></message>
<message><source>Back</source><translation>上一步</translation></message>
<message><source>Back to all views (Esc)</source><translation>返回全部视图 (Esc)</translation></message>
<message><source>Back to the first values</source><translation>恢复初始值</translation></message>
<message><source>Bar</source><translation>杆</translation></message>
<message><source>Beam</source><translation>梁</translation></message>
<message><source>Beam-column</source><translation>压弯构件</translation></message>
<message><source>Beams fail here only in bending: their axial capacity and their buckling are checked only where you set them.</source><translation>此处梁只发生弯曲破坏：轴向承载力和屈曲仅在设置之处验算。</translation></message>
<message><source>Before the evidence</source><translation>验证之前</translation></message>
<message><source>Bending alone</source><translation>仅弯曲</translation></message>
<message><source>Bending moment</source><translation>弯矩</translation></message>
<message><source>Beta</source><translation>贝塔</translation></message>
<message><source>Blank</source><translation>未答</translation></message>
<message><source>Bound</source><translation>界限</translation></message>
<message><source>Bounding the open branches</source><translation>正在估计未展开分支的界限</translation></message>
<message><source>Bounding, η</source><translation>限界 η</translation></message>
<message><source>Bounds</source><translation>界限</translation></message>
<message><source>Bounds Pf from above by force fields in equilibrium. For ductile structures.</source><translation>用平衡内力场给出 Pf 的上界。适用于延性结构。</translation></message>
<message><source>Bounds that allow for the overlap of each pair of modes</source><translation>考虑各模式两两重叠的界限</translation></message>
<message><source>Bounds, to 3 standard errors</source><translation>界限（3 倍标准误差）</translation></message>
<message><source>Bow</source><translation>初弯曲</translation></message>
<message><source>Branch above</source><translation>上方分支</translation></message>
<message><source>Branch and bound</source><translation>分支限界法</translation></message>
<message><source>Branch below</source><translation>下方分支</translation></message>
<message><source>Branch on the combinations within this distance of the lowest β.</source><translation>对与最小 β 相差不超过此值的组合进行分支。</translation></message>
<message><source>Branch on the elements within this distance of the lowest β. Automatic if not given.</source><translation>对与最小 β 相差不超过此值的单元进行分支。不填则自动确定。</translation></message>
<message><source>Branching, ε₁</source><translation>分支 ε₁</translation></message>
<message><source>Brittle</source><translation>脆性</translation></message>
<message><source>Buckling</source><translation>屈曲</translation></message>
<message><source>Buckling of the whole structure is then a failure element in every method.</source><translation>整体屈曲将在所有方法中作为一个失效单元。</translation></message>
<message><source>Buckling of {0} about the weak axis is left out</source><translation>未考虑{0}绕弱轴的屈曲</translation></message>
<message><source>Buckling of {0} is left out</source><translation>未考虑{0}的屈曲</translation></message>
<message><source>Buckling under the first-order axial forces, or with the forces of the deflected structure.</source><translation>按一阶轴力或按变形后结构的内力计算屈曲。</translation></message>
<message><source>Buckling, the squash load and sway could not be screened.</source><translation>无法筛查屈曲、全截面屈服轴力和侧移。</translation></message>
<message><source>Budget</source><translation>计算量上限</translation></message>
<message><source>Bulge height, δ</source><translation>凸包高度 δ</translation></message>
<message><source>Bulge radius, γ</source><translation>凸包半径 γ</translation></message>
<message><source>By</source><translation>方法</translation></message>
<message><source>By hand</source><translation>手动</translation></message>
<message><source>By hand · your modes so far</source><translation>手动 · 您目前找到的模式</translation></message>
<message><source>By how much the member was made too long. Negative for too short.</source><translation>构件制造偏长的量。偏短为负。</translation></message>
<message><source>By itself it has β = {0}, {1}.</source><translation>单独计时 β = {0}，{1}。</translation></message>
<message><source>By this model the structure cannot have survived the evidence: check its values and their units.</source><translation>按此模型，结构不可能经受住验证荷载：请检查其数值和单位。</translation></message>
<message><source>C.o.v.</source><translation>变异系数</translation></message>
<message><source>CalREL manual, example 7</source><translation>CalREL 手册，例 7</translation></message>
<message><source>Calculating…</source><translation>正在计算…</translation></message>
<message><source>Calibration</source><translation>校准</translation></message>
<message><source>Cancel</source><translation>取消</translation></message>
<message><source>Cancelled: not every method has run.</source><translation>已取消：部分方法未运行。</translation></message>
<message><source>Cancelled: what is shown is partial</source><translation>已取消：显示的是部分结果</translation></message>
<message><source>Cannot export to {0}: its name must end in .png, .svg or .pdf.</source><translation>无法导出到 {0}：文件名必须以 .png、.svg 或 .pdf 结尾。</translation></message>
<message><source>Cannot make the folder {0}: {1}.</source><translation>无法创建文件夹 {0}：{1}。</translation></message>
<message><source>Cannot read {0}: {1}.</source><translation>无法读取 {0}：{1}。</translation></message>
<message><source>Cannot save {0}: it is read-only, so choose another name.</source><translation>无法保存 {0}：文件为只读，请换一个名称。</translation></message>
<message><source>Cannot save {0}: {1}.</source><translation>无法保存 {0}：{1}。</translation></message>
<message><source>Cannot write {0}: name a .json, .dxf or .xlsx file, or a folder for CSV tables.</source><translation>无法写入 {0}：请指定 .json、.dxf 或 .xlsx 文件，或存放 CSV 表格的文件夹。</translation></message>
<message><source>Cannot write {0}: name a .pdf, .html, .xlsx, .csv, .graphml or .dot file, or a folder.</source><translation>无法写入 {0}：请指定 .pdf、.html、.xlsx、.csv、.graphml 或 .dot 文件，或一个文件夹。</translation></message>
<message><source>Capacity</source><translation>承载力</translation></message>
<message><source>Capacity is {0} × a yield stress</source><translation>承载力 = {0} × 屈服应力</translation></message>
<message><source>Carries nothing after it has failed</source><translation>失效后不再承载</translation></message>
<message><source>Catalogue</source><translation>型钢库</translation></message>
<message><source>Cells that were listed twice or in two groups, and count once: {0}.</source><translation>重复列出或属于两个分组、只计一次的单元：{0} 个。</translation></message>
<message><source>Cells without an area, which were left out: {0}.</source><translation>因面积为零而略过的单元：{0} 个。</translation></message>
<message><source>Change correlation</source><translation>更改相关系数</translation></message>
<message><source>Change formula</source><translation>更改公式</translation></message>
<message><source>Change release</source><translation>更改端部释放</translation></message>
<message><source>Change spring</source><translation>更改弹簧</translation></message>
<message><source>Change support</source><translation>更改支座</translation></message>
<message><source>Change {0}</source><translation>更改{0}</translation></message>
<message><source>Charact.
value</source><translation>标准值</translation></message>
<message><source>Characteristic value</source><translation>标准值</translation></message>
<message><source>Check</source><translation>校核</translation></message>
<message><source>Check axial force</source><translation>验算轴力</translation></message>
<message><source>Check buckling</source><translation>验算屈曲</translation></message>
<message><source>Check the weak axis</source><translation>验算弱轴</translation></message>
<message><source>Check β after each e&amp;dit</source><translation>每次编辑后校核 β(&amp;D)</translation></message>
<message><source>Checking by limit analysis</source><translation>正在用极限分析校核</translation></message>
<message><source>Checking the result</source><translation>正在校核结果</translation></message>
<message><source>Checking…</source><translation>正在校核…</translation></message>
<message><source>Checks and code</source><translation>验证与代码</translation></message>
<message><source>Choose a folder for the tables</source><translation>选择存放表格的文件夹</translation></message>
<message><source>Choose a mode to see its design point.</source><translation>选择一个模式以查看其验算点。</translation></message>
<message><source>Choose a mode to see its mechanism.</source><translation>选择一个模式以查看其机构。</translation></message>
<message><source>Choose layers with at least one line, and at most {0}.</source><translation>请选择至少含 1 条、至多 {0} 条线的图层。</translation></message>
<message><source>Choose the folder of the students' files</source><translation>选择存放学生文件的文件夹</translation></message>
<message><source>Choose the m&amp;ethod</source><translation>选择方法(&amp;E)</translation></message>
<message><source>Choose the plane, and read what is drawn</source><translation>选择平面并查看图示说明</translation></message>
<message><source>Choose what to vary, and press Run again.</source><translation>请选择要改变的量，再单击“运行”。</translation></message>
<message><source>Choose…</source><translation>选择…</translation></message>
<message><source>Chord load</source><translation>分肢荷载</translation></message>
<message><source>Chord radius</source><translation>分肢半径</translation></message>
<message><source>Circle</source><translation>圆形</translation></message>
<message><source>Circular plate, clamped</source><translation>固支圆板</translation></message>
<message><source>Circular plate, hinged</source><translation>简支圆板</translation></message>
<message><source>Classical paths</source><translation>经典路径法</translation></message>
<message><source>Clear cells</source><translation>清除单元格</translation></message>
<message><source>Click a beam near one end to put a hinge there, or to take it away.</source><translation>单击梁的端部附近以添加或去除铰。</translation></message>
<message><source>Click a member for a uniform downward load, or drag from it in the load's direction.</source><translation>单击构件添加向下的均布荷载，或沿荷载方向拖动。</translation></message>
<message><source>Click a member that was made too long, or Shift-click one that was made too short.</source><translation>单击制造偏长的构件，或按住 Shift 单击制造偏短的构件。</translation></message>
<message><source>Click a member to warm it, or Shift-click to cool it. Drag to one side of a beam to make that side warmer.</source><translation>单击构件使其升温，按住 Shift 单击使其降温。向梁的一侧拖动使该侧温度更高。</translation></message>
<message><source>Click a node for a vertical spring; again for a horizontal one, a rotational one, and none.</source><translation>单击节点添加竖向弹簧；再次单击依次切换为水平弹簧、转动弹簧和无。</translation></message>
<message><source>Click a node or a member for a counter-clockwise moment, or drag to the right for a clockwise one.</source><translation>单击节点或构件添加逆时针力矩，向右拖动则为顺时针。</translation></message>
<message><source>Click a node or a member for a downward force, or drag from it in the force's direction. Then type its size.</source><translation>单击节点或构件添加向下的力，或沿力的方向拖动，然后输入大小。</translation></message>
<message><source>Click a node to support it. Click again to remove it.</source><translation>单击节点添加支座。再次单击则去除。</translation></message>
<message><source>Click a node to support it. Click again to turn it, and once more to remove it.</source><translation>单击节点添加支座。再次单击使其转向，再单击则去除。</translation></message>
<message><source>Click an estimate to see how it was calculated.</source><translation>单击某个估计值以查看其计算过程。</translation></message>
<message><source>Click elements until a mechanism forms, go back for another path, then press Check.</source><translation>依次单击单元直至形成机构，后退可另选路径，最后单击“校核”。</translation></message>
<message><source>Click or drag a box to select; Shift adds. Drag to move. Right-click for a menu, right-drag to pan.</source><translation>单击或框选以选择，按住 Shift 加选。拖动以移动。右键单击打开菜单，右键拖动平移。</translation></message>
<message><source>Click the element that fails first.</source><translation>单击首先失效的单元。</translation></message>
<message><source>Click the shell to edit it, or Shift-drag a box round nodes to support or load them.</source><translation>单击壳体进行编辑，或按住 Shift 框选节点以添加支座或荷载。</translation></message>
<message><source>Click the start of a {0}, then its end. Shift keeps to 15°. Or type x, y or length&lt;angle. Esc stops.</source><translation>依次单击{0}的起点和终点。按住 Shift 以 15° 捕捉。也可输入 x, y 或 长度&lt;角度。按 Esc 结束。</translation></message>
<message><source>Click to show the likeliest of these paths.</source><translation>单击显示其中最可能的路径。</translation></message>
<message><source>Click where the lower left node of the copy goes. Esc cancels.</source><translation>单击以放置副本的左下角节点。按 Esc 取消。</translation></message>
<message><source>Clopper and Pearson's interval for {0} failures in {1} samples.</source><translation>{1} 个样本中 {0} 次失效的 Clopper–Pearson 区间。</translation></message>
<message><source>Close (Esc)</source><translation>关闭 (Esc)</translation></message>
<message><source>Close the homework</source><translation>关闭作业</translation></message>
<message><source>Close the tutorial</source><translation>关闭教程</translation></message>
<message><source>Co&amp;mpare</source><translation>比较(&amp;M)</translation></message>
<message><source>Codes…</source><translation>规范…</translation></message>
<message><source>Collapse</source><translation>倒塌</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the best field.</source><translation>倒塌要求每个平衡内力场都超过某一承载力。这是最佳内力场。</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the best stage's.</source><translation>倒塌要求每个平衡内力场都超过某一承载力。这是最佳阶段的内力场。</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the probability that the optimised field and those of the stages all do so at once.</source><translation>倒塌要求每个平衡内力场都超过某一承载力。这是优化内力场与各阶段内力场同时超限的概率。</translation></message>
<message><source>Collapse under the 'limit' load, or failure to reach 'shakedown' under the loads' ranges.</source><translation>极限荷载下倒塌，或在荷载变化范围内不能安定。</translation></message>
<message><source>Collapse: the structure loses its stability with nothing yielding.</source><translation>倒塌：结构在未屈服时即失稳。</translation></message>
<message><source>Combination</source><translation>组合</translation></message>
<message><source>Combination {0}.</source><translation>组合 {0}。</translation></message>
<message><source>Combined collapse</source><translation>组合破坏</translation></message>
<message><source>Combines the fundamental mechanisms in a tree to find the significant ones. For ductile structures.</source><translation>以树形方式组合基本机构，找出主要机构。适用于延性结构。</translation></message>
<message><source>Combining the modes</source><translation>正在组合各模式</translation></message>
<message><source>Combining: {0} mechanisms</source><translation>正在组合：{0} 个机构</translation></message>
<message><source>Commonest mistake</source><translation>最常见的错误</translation></message>
<message><source>Compact steel beam in bending</source><translation>受弯厚实截面钢梁</translation></message>
<message><source>Compare all</source><translation>全部比较</translation></message>
<message><source>Compare the methods</source><translation>比较各方法</translation></message>
<message><source>Comparison</source><translation>比较</translation></message>
<message><source>Compression</source><translation>受压</translation></message>
<message><source>Consequences of failure</source><translation>失效后果</translation></message>
<message><source>Continuous beam</source><translation>连续梁</translation></message>
<message><source>Convergence</source><translation>收敛过程</translation></message>
<message><source>Correcting the design</source><translation>正在修正设计</translation></message>
<message><source>Correlate these</source><translation>关联这些变量</translation></message>
<message><source>Correlate these, ρ</source><translation>关联这些变量，ρ</translation></message>
<message><source>Correlation</source><translation>相关系数</translation></message>
<message><source>Correlation with</source><translation>相关变量</translation></message>
<message><source>Correlations</source><translation>相关性</translation></message>
<message><source>Cost</source><translation>造价</translation></message>
<message><source>Counter-clockwise. It inclines a roller, and turns springs and settlement.</source><translation>逆时针为正。使滚轴支座倾斜，弹簧和沉降方向随之转动。</translation></message>
<message><source>Counts as</source><translation>计作</translation></message>
<message><source>Cracking under many cycles of stress</source><translation>多次应力循环下的开裂</translation></message>
<message><source>Critical</source><translation>临界</translation></message>
<message><source>Critical, mm</source><translation>临界，mm</translation></message>
<message><source>Cu&amp;t</source><translation>剪切(&amp;T)</translation></message>
<message><source>Curve, K</source><translation>曲线 K</translation></message>
<message><source>Cylinder</source><translation>圆筒</translation></message>
<message><source>DXF drawing (*.dxf)</source><translation>DXF 图形 (*.dxf)</translation></message>
<message><source>Damage</source><translation>损伤</translation></message>
<message><source>Damage curve</source><translation>损伤曲线</translation></message>
<message><source>Daniels bundle</source><translation>Daniels 纤维束</translation></message>
<message><source>Dashed: FORM. Dotted: SORM.</source><translation>虚线：FORM。点线：SORM。</translation></message>
<message><source>Dashed: removed.</source><translation>虚线：已去除。</translation></message>
<message><source>Dashed: the line that mean-value FOSM takes for g = 0.</source><translation>虚线：中心点法用以代替 g = 0 的直线。</translation></message>
<message><source>Dead load</source><translation>恒荷载</translation></message>
<message><source>Deflected shape</source><translation>变形图</translation></message>
<message><source>Deflection
{0}</source><translation>挠度
{0}</translation></message>
<message><source>Deflection limit</source><translation>挠度限值</translation></message>
<message><source>Deflection of a 23-bar truss</source><translation>23 杆桁架的挠度</translation></message>
<message><source>Delete</source><translation>删除</translation></message>
<message><source>Delete rows</source><translation>删除行</translation></message>
<message><source>Depth</source><translation>截面高度</translation></message>
<message><source>Design</source><translation>设计</translation></message>
<message><source>Design
value</source><translation>设计值</translation></message>
<message><source>Design
value
there</source><translation>该处
验算点值</translation></message>
<message><source>Design point</source><translation>验算点</translation></message>
<message><source>Design points (FORM, SORM)</source><translation>验算点（FORM、SORM）</translation></message>
<message><source>Design points: {0}. Searches that did not converge, and were dropped: {1}.</source><translation>验算点：{0} 个。未收敛而舍弃的搜索：{1} 次。</translation></message>
<message><source>Design points: {0}. Spurious points on the bulges: {1}. Searches that did not converge, and were dropped: {2}.</source><translation>验算点：{0} 个。凸包上的伪验算点：{1} 个。未收敛而舍弃的搜索：{2} 次。</translation></message>
<message><source>Design value</source><translation>验算点值</translation></message>
<message><source>Design values</source><translation>验算点值</translation></message>
<message><source>Design {0}: weight {1}</source><translation>设计 {0}：重量 {1}</translation></message>
<message><source>Deviation</source><translation>标准差</translation></message>
<message><source>Deviation of ln</source><translation>ln 的标准差</translation></message>
<message><source>Diameter</source><translation>直径</translation></message>
<message><source>Difference</source><translation>温差</translation></message>
<message><source>Discard</source><translation>放弃</translation></message>
<message><source>Discarded (E)</source><translation>舍弃部分 (E)</translation></message>
<message><source>Dismiss</source><translation>关闭</translation></message>
<message><source>Displacement limit</source><translation>位移限值</translation></message>
<message><source>Displacements</source><translation>位移</translation></message>
<message><source>Dissipation</source><translation>耗散</translation></message>
<message><source>Distribution</source><translation>分布</translation></message>
<message><source>Ditlevsen bounds</source><translation>Ditlevsen 界限</translation></message>
<message><source>Ditlevsen, conditional β</source><translation>Ditlevsen，条件 β</translation></message>
<message><source>Do &amp;homework…</source><translation>做作业(&amp;H)…</translation></message>
<message><source>Do not use this design: it was sized without {0}. Turn that on, and optimize again.</source><translation>请勿采用此设计：确定尺寸时未考虑{0}。请启用后重新优化。</translation></message>
<message><source>Do not use this value: the model leaves out an effect that governs. Turn that on, and calibrate again.</source><translation>请勿采用此值：模型未考虑起控制作用的效应。请启用后重新校准。</translation></message>
<message><source>Don't save</source><translation>不保存</translation></message>
<message><source>Downward collapse</source><translation>向下破坏</translation></message>
<message><source>Drag to see the structure under these loads and strengths</source><translation>拖动以查看结构在这些荷载和抗力下的状态</translation></message>
<message><source>Drag to turn the view. Click to select, or Shift-drag a box. Edit a structure in space in its tables (F4).</source><translation>拖动以旋转视图。单击选择，或按住 Shift 框选。空间结构请在表格中编辑 (F4)。</translation></message>
<message><source>Draw a plane frame first: only that can be extruded.</source><translation>请先绘制平面框架：只有它才能拉伸。</translation></message>
<message><source>Draw a structure</source><translation>绘制结构</translation></message>
<message><source>Draw and edit the structure (F3)</source><translation>绘制和编辑结构 (F3)</translation></message>
<message><source>Drawing</source><translation>图形</translation></message>
<message><source>Drawing as &amp;DXF…</source><translation>图形为 &amp;DXF…</translation></message>
<message><source>Drawings, tables, meshes ({0});;All files (*)</source><translation>图形、表格、网格 ({0});;所有文件 (*)</translation></message>
<message><source>Drawn in</source><translation>绘图单位</translation></message>
<message><source>Draws samples, analyses each to collapse, and counts.</source><translation>抽取样本，逐个分析至倒塌并计数。</translation></message>
<message><source>Ductile</source><translation>延性</translation></message>
<message><source>Ductile cantilever hung from a brittle bar</source><translation>脆性吊杆悬挂的延性悬臂梁</translation></message>
<message><source>Ductile cantilever hung from a brittle bar (Song and Der Kiureghian)</source><translation>脆性吊杆悬挂的延性悬臂梁（Song 和 Der Kiureghian）</translation></message>
<message><source>E&amp;xamples</source><translation>示例(&amp;X)</translation></message>
<message><source>E&amp;xtrude to a folded shell…</source><translation>拉伸为折板壳(&amp;X)…</translation></message>
<message><source>EN 1990, 1 year</source><translation>EN 1990，1 年</translation></message>
<message><source>EN 1990, 50 years</source><translation>EN 1990，50 年</translation></message>
<message><source>EN 1990:2002, table B2, classes RC1 to RC3. Checked against quotations of it, and not the standard itself</source><translation>EN 1990:2002 表 B2，RC1 至 RC3 级。依据引文核对，未核对标准原文</translation></message>
<message><source>Each complete path counts by its least pair probability.</source><translation>每条完整路径按其最小的两两联合概率计。</translation></message>
<message><source>Each element's β</source><translation>各单元的 β</translation></message>
<message><source>Each loaded span has its hinge at one chosen place; the method collapse lets it form anywhere.</source><translation>每个受载跨的塑性铰位于一个选定位置；“倒塌”方法允许其在任意位置形成。</translation></message>
<message><source>Each margin is taken for its tangent plane there, and the probability that all fail is integrated:</source><translation>各安全裕度以该处的切平面代替，再积分求全部失效的概率：</translation></message>
<message><source>Each member's area times its section's weight per volume.</source><translation>各构件的面积乘以其截面的重度。</translation></message>
<message><source>Each member's probability: by 'integration' on its face, the mean of the hybrid 'bounds', or 'monte-carlo'.</source><translation>各构件的概率：在其面上积分、取混合界限的均值，或用蒙特卡罗。</translation></message>
<message><source>Each mode adds its own probability, less what it shares with the likelier ones.</source><translation>每个模式贡献其自身概率，再扣除与更可能模式的重叠部分。</translation></message>
<message><source>Each period and each test starts from the intact structure: damage short of collapse is not carried on.</source><translation>每个时段和每次试验都从完好结构开始：未致倒塌的损伤不累积。</translation></message>
<message><source>Each sample would have {0} intervals, too many to simulate; use the method collapse.</source><translation>每个样本将有 {0} 个时段，无法模拟；请用“倒塌”方法。</translation></message>
<message><source>Each sample's facets are fitted to the true surfaces, which leaves only a small part of that.</source><translation>每个样本的平面片都拟合到真实曲面，因此该误差只剩一小部分。</translation></message>
<message><source>Each step makes g linear in the normalized space, and goes to the nearest point of that plane (HL-RF):</source><translation>每一步在标准正态空间中将 g 线性化，并移至该平面上的最近点（HL-RF）：</translation></message>
<message><source>Edit table</source><translation>编辑表格</translation></message>
<message><source>Eff. length</source><translation>计算长度</translation></message>
<message><source>Eigenvalue</source><translation>特征值</translation></message>
<message><source>Element</source><translation>单元</translation></message>
<message><source>Element {0} cannot fail at that point of the path.</source><translation>单元 {0} 不可能在路径的这一步失效。</translation></message>
<message><source>Elements</source><translation>单元</translation></message>
<message><source>Elements in the order in which they fail</source><translation>按失效顺序排列的单元</translation></message>
<message><source>Elements in the order of their failure, with commas between them and semicolons between paths. ' +' or ' -' after one gives its sense.</source><translation>按失效顺序列出单元，单元间用逗号、路径间用分号分隔。其后的“ +”或“ -”表示方向。</translation></message>
<message><source>Elements: {0}</source><translation>单元：{0}</translation></message>
<message><source>Ellingwood, Galambos, MacGregor and Cornell, NBS Special Publication 577, 1980</source><translation>Ellingwood、Galambos、MacGregor 和 Cornell，NBS Special Publication 577，1980</translation></message>
<message><source>Empty for a tenth of the present one.</source><translation>留空则取当前值的十分之一。</translation></message>
<message><source>Empty for never; then give a node a deflection limit.</source><translation>留空表示永不断裂；此时请为节点设置挠度限值。</translation></message>
<message><source>Empty for ten times the present one.</source><translation>留空则取当前值的十倍。</translation></message>
<message><source>Empty for that of its shape, or else of a thin tube.</source><translation>留空则按其形状取值，否则按薄壁圆管。</translation></message>
<message><source>End</source><translation>末端</translation></message>
<message><source>End of the path</source><translation>路径终点</translation></message>
<message><source>Equilibrium is on the deflected structure, with P-Δ and P-δ, and collapse is the peak of the load path.</source><translation>在变形后的结构上建立平衡，计入 P-Δ 和 P-δ 效应，倒塌即荷载路径的峰值。</translation></message>
<message><source>Equilibrium on the deflected structure, where axial forces add moments: P-Δ from a member's sway, and P-δ from its bending</source><translation>在变形后的结构上建立平衡，轴力产生附加弯矩：构件侧移引起 P-Δ 效应，构件弯曲引起 P-δ 效应</translation></message>
<message><source>Equivalent ρ</source><translation>等效 ρ</translation></message>
<message><source>Error in Pf</source><translation>Pf 误差</translation></message>
<message><source>Estimate</source><translation>估计</translation></message>
<message><source>Estimates</source><translation>估计值</translation></message>
<message><source>Estimates that give every pair of modes one correlation, with or without a correction</source><translation>各对模式取同一相关系数的估计，可带修正</translation></message>
<message><source>Estimating the error of the mesh</source><translation>正在估计网格误差</translation></message>
<message><source>Euler's load over the model uncertainty (eq. 10 and 11).</source><translation>欧拉荷载除以模型不确定性（式 10、11）。</translation></message>
<message><source>European (JCSS)</source><translation>欧洲 (JCSS)</translation></message>
<message><source>Even if nothing yielded, the structure would buckle below its mean loads, so the reactions, the displacements and the member forces are those of first-order theory.</source><translation>即使不屈服，结构也会在低于平均荷载时屈曲，因此反力、位移和内力均为一阶理论的结果。</translation></message>
<message><source>Event</source><translation>事件</translation></message>
<message><source>Events</source><translation>事件</translation></message>
<message><source>Every collapse starts with one failure.</source><translation>每次倒塌都始于一次失效。</translation></message>
<message><source>Every fundamental mechanism on which a load does work is tried.</source><translation>凡有荷载做功的基本机构均予试算。</translation></message>
<message><source>Every length must be greater than 0, and none over 10,000 times another.</source><translation>各长度必须大于 0，且相互之比不得超过 10000。</translation></message>
<message><source>Every result must be a finite number.</source><translation>每个结果都必须是有限数。</translation></message>
<message><source>Every value is converted.</source><translation>所有数值都会换算。</translation></message>
<message><source>Evidence</source><translation>验证信息</translation></message>
<message><source>Examples</source><translation>示例</translation></message>
<message><source>Excel workbook (*.xlsx)</source><translation>Excel 工作簿 (*.xlsx)</translation></message>
<message><source>Excel workbook (*.xlsx);;CSV table (*.csv)</source><translation>Excel 工作簿 (*.xlsx);;CSV 表格 (*.csv)</translation></message>
<message><source>Expansion</source><translation>线膨胀系数</translation></message>
<message><source>Expected</source><translation>正确答案</translation></message>
<message><source>Exponent</source><translation>指数</translation></message>
<message><source>Exponential</source><translation>指数</translation></message>
<message><source>Export</source><translation>导出</translation></message>
<message><source>Export the drawing</source><translation>导出图形</translation></message>
<message><source>Export the model</source><translation>导出模型</translation></message>
<message><source>Export the view</source><translation>导出视图</translation></message>
<message><source>Expression</source><translation>表达式</translation></message>
<message><source>Extrude</source><translation>拉伸</translation></message>
<message><source>Extrude to a folded shell</source><translation>拉伸为折板壳</translation></message>
<message><source>E′/E: its stiffness after yielding over that before.</source><translation>E′/E：屈服后与屈服前的刚度之比。</translation></message>
<message><source>FORM did not converge on one of the safety margins; the method simulation needs no FORM.</source><translation>FORM 对某个安全裕度未收敛；“蒙特卡罗”方法不需要 FORM。</translation></message>
<message><source>FORM on {0}</source><translation>{0} 的 FORM 计算</translation></message>
<message><source>FORM, step by step</source><translation>FORM 逐步迭代</translation></message>
<message><source>Faces</source><translation>面</translation></message>
<message><source>Factor</source><translation>系数</translation></message>
<message><source>Factors</source><translation>系数</translation></message>
<message><source>Fails
first</source><translation>首先
失效</translation></message>
<message><source>Fails the elements with the lowest β one after another, to a chosen level or to a mechanism.</source><translation>使 β 最小的单元依次失效，直至指定级别或形成机构。</translation></message>
<message><source>Failure</source><translation>失效</translation></message>
<message><source>Failure in the test itself</source><translation>试验中失效</translation></message>
<message><source>Failure is 'collapse', or this many elements failing.</source><translation>失效指倒塌（“collapse”），或有这么多单元失效。</translation></message>
<message><source>Failure tree</source><translation>失效树</translation></message>
<message><source>Failure tree panel</source><translation>失效树面板</translation></message>
<message><source>Failure {0}: {1}</source><translation>第 {0} 次失效：{1}</translation></message>
<message><source>Failures</source><translation>失效</translation></message>
<message><source>Failures, with their senses</source><translation>失效及其方向</translation></message>
<message><source>Fatigue</source><translation>疲劳</translation></message>
<message><source>Fictitious load</source><translation>虚拟荷载</translation></message>
<message><source>File</source><translation>文件</translation></message>
<message><source>File {0} of {1}</source><translation>文件 {0}/{1}</translation></message>
<message><source>Files and scripts</source><translation>文件与脚本</translation></message>
<message><source>Files marked: {0} of {1}. With a remark: {2}.</source><translation>已批改文件：{0}/{1}。有备注的：{2}。</translation></message>
<message><source>Fill the window</source><translation>充满窗口</translation></message>
<message><source>Finding the answer for the whole period</source><translation>正在求整个基准期的结果</translation></message>
<message><source>Finding the first failures</source><translation>正在寻找首次失效</translation></message>
<message><source>Finding the load factor</source><translation>正在求荷载系数</translation></message>
<message><source>Finding the second-order answer</source><translation>正在求二阶结果</translation></message>
<message><source>Finding the shakedown factor</source><translation>正在求安定系数</translation></message>
<message><source>Finding the static-theorem bound</source><translation>正在求静力定理界限</translation></message>
<message><source>Finds one design point after another, with FORM and SORM at each. For ductile structures, and for formulas.</source><translation>逐个寻找验算点，并在各点进行 FORM 和 SORM 计算。适用于延性结构和公式。</translation></message>
<message><source>Finds the lightest sizes of the member groups that reach a target β, and verifies them by collapse.</source><translation>寻找达到目标 β 的最轻构件分组尺寸，并用“倒塌”方法验证。</translation></message>
<message><source>Finds the value of one parameter at which β meets the target, and the partial factors that follow.</source><translation>求使 β 达到目标的某个参数值，及相应的分项系数。</translation></message>
<message><source>Finish</source><translation>完成</translation></message>
<message><source>First failure</source><translation>首次失效</translation></message>
<message><source>First-order theory gives {0}.</source><translation>一阶理论给出 {0}。</translation></message>
<message><source>Fit a distribution</source><translation>拟合分布</translation></message>
<message><source>Fit to tests…</source><translation>按试验拟合…</translation></message>
<message><source>Fit {0} to test results</source><translation>按试验结果拟合 {0}</translation></message>
<message><source>Fits</source><translation>拟合</translation></message>
<message><source>Fixed</source><translation>固定</translation></message>
<message><source>Fixed value</source><translation>固定值</translation></message>
<message><source>Fixed {0}</source><translation>固定{0}</translation></message>
<message><source>Flange</source><translation>翼缘</translation></message>
<message><source>Flat facets stand for the curved surfaces above. On the curved ones, the same hinges have this margin.</source><translation>上文以平面片代替曲面。在曲面上，同样的塑性铰具有如下安全裕度。</translation></message>
<message><source>Flat facets stand for the hinges' curved yield surfaces. They may underrate the strength by {0}{1}.</source><translation>塑性铰的屈服曲面以平面片代替，承载力可能被低估 {0}{1}。</translation></message>
<message><source>Floor live load, largest in 50 years</source><translation>楼面活荷载，50 年最大值</translation></message>
<message><source>Fold to the likeliest modes</source><translation>折叠至最可能的模式</translation></message>
<message><source>Folded frame</source><translation>折板框架</translation></message>
<message><source>Folded frame (Trần and Staat)</source><translation>折板框架（Trần 和 Staat）</translation></message>
<message><source>Following paths: {0} stages, {1} paths</source><translation>正在追踪路径：{0} 个阶段，{1} 条路径</translation></message>
<message><source>Follows every failure path and multiplies the probabilities along it, as if they were independent.</source><translation>追踪每条失效路径，并按相互独立将沿途概率相乘。</translation></message>
<message><source>For shakedown: the multiples of its value between which the load moves.</source><translation>用于安定分析：荷载在其值的这两个倍数之间变化。</translation></message>
<message><source>Force</source><translation>集中力</translation></message>
<message><source>Forces</source><translation>内力</translation></message>
<message><source>Formula</source><translation>公式</translation></message>
<message><source>Four branches in series</source><translation>四分支串联体系</translation></message>
<message><source>Fractile</source><translation>分位数</translation></message>
<message><source>Frame of 10 storeys and 5 bays</source><translation>10 层 5 跨框架</translation></message>
<message><source>Frame of 11 storeys and 3 bays</source><translation>11 层 3 跨框架</translation></message>
<message><source>Frame of 3 storeys and 2 bays</source><translation>3 层 2 跨框架</translation></message>
<message><source>From</source><translation>从</translation></message>
<message><source>Front</source><translation>正视</translation></message>
<message><source>Fréchet</source><translation>Fréchet</translation></message>
<message><source>Full speed</source><translation>全速</translation></message>
<message><source>Fundamental</source><translation>基本机构</translation></message>
<message><source>Fundamental mechanism {0}: {1}.</source><translation>基本机构 {0}：{1}。</translation></message>
<message><source>Fundamental mechanisms</source><translation>基本机构法</translation></message>
<message><source>Further failure</source><translation>其他失效形式</translation></message>
<message><source>Further settings</source><translation>其他设置</translation></message>
<message><source>Fx (right)</source><translation>Fx（向右）</translation></message>
<message><source>Fy (up)</source><translation>Fy（向上）</translation></message>
<message><source>Gable frame</source><translation>山形门式刚架</translation></message>
<message><source>Galambos and Ravindra, Properties of steel for use in LRFD, 1978</source><translation>Galambos 和 Ravindra，Properties of steel for use in LRFD，1978</translation></message>
<message><source>Gallery</source><translation>图集</translation></message>
<message><source>Gamma</source><translation>伽马</translation></message>
<message><source>Geometry, Y</source><translation>几何系数 Y</translation></message>
<message><source>Give at most one model file or mesh, with any number of .dxf, .csv and .xlsx files.</source><translation>最多指定一个模型文件或网格，可附带任意数量的 .dxf、.csv 和 .xlsx 文件。</translation></message>
<message><source>Give every pair of the variables selected above this correlation.</source><translation>为上方所选变量的每一对设置此相关系数。</translation></message>
<message><source>Give me a hint</source><translation>给我提示</translation></message>
<message><source>Give your students {0}. Keep {1} to mark their work by.

Both are in {2}.</source><translation>请将 {0} 发给学生，保留 {1} 用于批改。

两个文件都在 {2} 中。</translation></message>
<message><source>Given</source><translation>作答</translation></message>
<message><source>Given by</source><translation>给定方式</translation></message>
<message><source>Given by its values</source><translation>直接给定数值</translation></message>
<message><source>Given the variables that keep their values, the n periods of a load are independent, and each fails with a probability p. Loads of different periods are nested, the shortest innermost:</source><translation>给定取值不变的变量后，荷载的 n 个时段相互独立，各以概率 p 失效。不同时段的荷载逐层嵌套，最短的在最内层：</translation></message>
<message><source>Gives every pair of the selected variables this correlation.</source><translation>为所选变量的每一对设置此相关系数。</translation></message>
<message><source>Global stability</source><translation>整体稳定</translation></message>
<message><source>Goes on carrying its capacity after it has failed</source><translation>失效后仍保持其承载力</translation></message>
<message><source>Greatest area</source><translation>最大面积</translation></message>
<message><source>Greatest value</source><translation>最大值</translation></message>
<message><source>Group</source><translation>分组</translation></message>
<message><source>Groups</source><translation>分组</translation></message>
<message><source>Gumbel (maxima)</source><translation>耿贝尔（极大值）</translation></message>
<message><source>Gumbel (minima)</source><translation>耿贝尔（极小值）</translation></message>
<message><source>Hand in the file {0} from the folder {1}.</source><translation>请提交文件夹 {1} 中的文件 {0}。</translation></message>
<message><source>Hardening</source><translation>强化</translation></message>
<message><source>Hardening without rupture never gives way ({0}); give a node a deflection limit to define failure.</source><translation>只强化而不断裂则永不破坏（{0}）；请为节点设置挠度限值以定义失效。</translation></message>
<message><source>Height</source><translation>高度</translation></message>
<message><source>Held about</source><translation>约束转动</translation></message>
<message><source>Held in</source><translation>约束平动</translation></message>
<message><source>Hinges inside a span can form at every 1/{0} of it, which may overrate its strength by {1}.</source><translation>跨内塑性铰可在每 1/{0} 跨处形成，承载力可能被高估 {1}。</translation></message>
<message><source>Hint: {0}</source><translation>提示：{0}</translation></message>
<message><source>Homework</source><translation>作业</translation></message>
<message><source>Homework (*.homework)</source><translation>作业 (*.homework)</translation></message>
<message><source>Homework needs your student id.</source><translation>做作业需要您的学号。</translation></message>
<message><source>Homework of {0}</source><translation>{0} 的作业</translation></message>
<message><source>How far a bulge moves the surface, over β; below γ.</source><translation>凸包使曲面移动的距离与 β 之比；须小于 γ。</translation></message>
<message><source>How far the scatter of E, A and I moves one of the redundant forces.</source><translation>E、A、I 的离散性引起的某个多余力的变化。</translation></message>
<message><source>How fast a search is shown</source><translation>搜索过程的显示速度</translation></message>
<message><source>How it fails</source><translation>如何失效</translation></message>
<message><source>How it is likeliest to fail</source><translation>最可能的失效方式</translation></message>
<message><source>How likely each value of a variable is</source><translation>变量取各个值的可能性</translation></message>
<message><source>How likely is a whole structure to collapse, and in which way?</source><translation>整个结构倒塌的可能性有多大？以何种方式倒塌？</translation></message>
<message><source>How many forces a structure has beyond those that equilibrium fixes</source><translation>结构中不能由平衡条件确定的力的个数</translation></message>
<message><source>How many processes share the work. By default one a core, if the run is long enough.</source><translation>分担计算的进程数。默认在计算足够长时每个核心一个。</translation></message>
<message><source>How many samples to draw.</source><translation>抽取的样本数量。</translation></message>
<message><source>How many values.</source><translation>取值个数。</translation></message>
<message><source>How much warmer the member's axis is than when it was built in. Negative for colder.</source><translation>构件轴线温度比安装时高出多少。降温为负。</translation></message>
<message><source>How much warmer the member's right-hand side is than its left, seen from its start. The thermometer stands on the warmer side.</source><translation>从始端看，构件右侧比左侧温度高出多少。温度计画在较热的一侧。</translation></message>
<message><source>How the answer comes about</source><translation>结果的由来</translation></message>
<message><source>How to start</source><translation>如何开始</translation></message>
<message><source>How two variables or margins vary together, from −1 to 1</source><translation>两个变量或安全裕度共同变化的程度，从 −1 到 1</translation></message>
<message><source>Howe truss</source><translation>豪式桁架</translation></message>
<message><source>Hybrid
bounds</source><translation>混合
界限</translation></message>
<message><source>Hybrid paths</source><translation>混合路径法</translation></message>
<message><source>Hybrid paths 2.93×10⁻²; corrected 1.93×10⁻²</source><translation>混合路径法 2.93×10⁻²；修正后 1.93×10⁻²</translation></message>
<message><source>I ∝ A to</source><translation>I ∝ A 的幂</translation></message>
<message><source>I-section</source><translation>工字形</translation></message>
<message><source>INSERT of a missing block</source><translation>引用缺失块的 INSERT</translation></message>
<message><source>IPE, HE or W…</source><translation>IPE、HE 或 W…</translation></message>
<message><source>Import</source><translation>导入</translation></message>
<message><source>Import drawing</source><translation>导入图形</translation></message>
<message><source>Import tables</source><translation>导入表格</translation></message>
<message><source>Import {0}</source><translation>导入 {0}</translation></message>
<message><source>Importance</source><translation>重要性</translation></message>
<message><source>Importance sampling did not pass its audit, so Pf is the mean of many runs of subset simulation.</source><translation>重要抽样未通过校核，因此 Pf 取多次子集模拟的均值。</translation></message>
<message><source>Imposed load in offices, intermittent part</source><translation>办公楼活荷载，临时性部分</translation></message>
<message><source>Imposed load in offices, sustained part</source><translation>办公楼活荷载，持久性部分</translation></message>
<message><source>Imposed load, largest in 50 years</source><translation>活荷载，50 年最大值</translation></message>
<message><source>In a text, {0} and {1} stand for each student's own values of R.</source><translation>文本中的 {0} 和 {1} 代表每个学生各自的 R 值。</translation></message>
<message><source>In first-order theory the structure would never collapse.</source><translation>按一阶理论，结构永不倒塌。</translation></message>
<message><source>In second-order theory, the method collapse gives {0}.</source><translation>按二阶理论，“倒塌”方法给出 {0}。</translation></message>
<message><source>In the search</source><translation>搜索过程</translation></message>
<message><source>In the tree and the modes, what a failed element sheds is shared out by the mean stiffness.</source><translation>在失效树和模式中，失效单元卸下的内力按平均刚度重分布。</translation></message>
<message><source>In {0}</source><translation>{0} 向</translation></message>
<message><source>In {0} equal parts</source><translation>{0} 等分</translation></message>
<message><source>In {0}: {1}</source><translation>在 {0} 中：{1}</translation></message>
<message><source>Indeterminacy by {0}
{1} external, {2} internal</source><translation>超静定次数（按{0}）
外部 {1}，内部 {2}</translation></message>
<message><source>Initial, mm</source><translation>初始，mm</translation></message>
<message><source>Instability</source><translation>失稳</translation></message>
<message><source>Instability under compression and bending together.</source><translation>压力与弯矩共同作用下的失稳。</translation></message>
<message><source>Intact</source><translation>完好</translation></message>
<message><source>Intact structure</source><translation>完好结构</translation></message>
<message><source>Integrating the bound</source><translation>正在对界限积分</translation></message>
<message><source>Integrating the union</source><translation>正在对并集积分</translation></message>
<message><source>Intersecting the force fields</source><translation>正在求内力场的交集</translation></message>
<message><source>Interval, Δβ</source><translation>区间 Δβ</translation></message>
<message><source>It bounds that of the simplified hinges, and not the true one.</source><translation>该界限针对简化的塑性铰，而非真实情形。</translation></message>
<message><source>It fails where a formula is below 0.</source><translation>公式小于 0 即失效。</translation></message>
<message><source>It fails where all of these are below 0.</source><translation>以下各式均小于 0 时失效。</translation></message>
<message><source>It fails where any formula is below 0. Write with the variables, pi, + - * / ^, and {0}.</source><translation>任一公式小于 0 即失效。可使用变量、pi、+ - * / ^ 以及 {0}。</translation></message>
<message><source>It follows at once from the break before it. Its margin is that of first-order theory.</source><translation>它紧随前一次断裂发生，其安全裕度按一阶理论计。</translation></message>
<message><source>It follows at once from the break, at {0} of the loads. To first order it has β {1}.</source><translation>它紧随断裂发生，此时荷载为 {0}。按一阶理论 β 为 {1}。</translation></message>
<message><source>It follows for certain from the failure before.</source><translation>它必然随前一次失效发生。</translation></message>
<message><source>It has no student's id.</source><translation>没有学号。</translation></message>
<message><source>It has β {0}.</source><translation>其 β 为 {0}。</translation></message>
<message><source>It is a design point of a formula: a point of g = 0 that is nearer to the origin than those around it.</source><translation>这是公式的验算点：g = 0 上比邻近各点更靠近原点的点。</translation></message>
<message><source>It is a factor, whose nominal value is 1.</source><translation>这是一个系数，标准值为 1。</translation></message>
<message><source>It is approximate, and a quick check by the method collapse gives β = {0}.</source><translation>这是近似值，用“倒塌”方法快速校核得 β = {0}。</translation></message>
<message><source>It is approximate; the method collapse gives the checked answer.</source><translation>这是近似值；“倒塌”方法给出经校核的结果。</translation></message>
<message><source>It is corrected by subtracting the excess overlap of {0}.</source><translation>通过扣除{0}的多余重叠加以修正。</translation></message>
<message><source>It is of another assignment, '{0}'.</source><translation>它属于另一份作业“{0}”。</translation></message>
<message><source>It is that of first-order theory, and no bound on the second-order probability.</source><translation>这是一阶理论的结果，不是二阶概率的界限。</translation></message>
<message><source>It is the one failure that this method looks at.</source><translation>这是该方法考察的唯一失效。</translation></message>
<message><source>It is the velocity pressure times its factors, as one variable. The nominal value is the load that is computed from the pressure's 98% fractile.</source><translation>这是风压与各系数之积，作为一个变量。标准值为按风压 98% 分位值算得的荷载。</translation></message>
<message><source>It is too close to tell: the target of β = {0} lies within the figure's error.</source><translation>过于接近，无法判定：目标 β = {0} 在结果的误差范围内。</translation></message>
<message><source>It is too large to refine; by the meshes of the validation</source><translation>网格过大，无法加密；参照验证所用的网格，</translation></message>
<message><source>It is {0}.</source><translation>这是{0}。</translation></message>
<message><source>It leaves out {0}.</source><translation>未考虑{0}。</translation></message>
<message><source>It lies outside Δβ = {0}, and the tree is too large for the wider interval.</source><translation>位于 Δβ = {0} 之外，且失效树过大，无法采用更宽的区间。</translation></message>
<message><source>It makes g linear at the means, and uses only the variables' means, deviations and correlations.</source><translation>它在均值处将 g 线性化，只用到变量的均值、标准差和相关系数。</translation></message>
<message><source>It needs a 'model'.</source><translation>需要“model”。</translation></message>
<message><source>It needs both 'question' and 'answer', or neither.</source><translation>“question”和“answer”须同时给出或同时省略。</translation></message>
<message><source>It needs no load. By itself it has β {0}.</source><translation>无需荷载即可发生。单独计时 β 为 {0}。</translation></message>
<message><source>It takes a new, independent value after so many years. Its distribution is that of one such period.</source><translation>每隔这么多年取一个新的独立值。其分布对应一个这样的时段。</translation></message>
<message><source>It was chosen by hand.</source><translation>此分支为手动选择。</translation></message>
<message><source>Iterations</source><translation>迭代次数</translation></message>
<message><source>Its
deviation</source><translation>其
标准差</translation></message>
<message><source>Its capacity is the tangent to eq. 13, with the greatest moment of this stage.</source><translation>其承载力取式 13 的切线，采用本阶段的最大弯矩。</translation></message>
<message><source>Its failures cannot all happen together.</source><translation>其各次失效不可能同时发生。</translation></message>
<message><source>Its figure is a bound, on the side that settles nothing.</source><translation>其结果是界限，且位于无法据以判定的一侧。</translation></message>
<message><source>Its figure is {0}.</source><translation>其结果的条件为{0}。</translation></message>
<message><source>Its figure need not be that of collapse.</source><translation>其结果不一定是倒塌的概率。</translation></message>
<message><source>Its first value. By default the range is around the model's.</source><translation>起始值。默认范围在模型取值附近。</translation></message>
<message><source>Its force is a sum of the hinge's forces, on one face of its linearised yield surface.</source><translation>其内力为塑性铰各内力在线性化屈服面某一面上的组合。</translation></message>
<message><source>Its last value.</source><translation>终止值。</translation></message>
<message><source>Its life is shortened by the stress that the lost members have added.</source><translation>缺失构件引起的附加应力缩短了其寿命。</translation></message>
<message><source>Its margin in {0} is its capacity less its elastic force.</source><translation>其{0}安全裕度为承载力减去弹性内力。</translation></message>
<message><source>Its margin is its capacity less its force, with those that have failed replaced by what they still carry.</source><translation>其安全裕度为承载力减去内力，已失效单元以其仍承担的力代替。</translation></message>
<message><source>Its margin is its capacity less its force.</source><translation>其安全裕度为承载力减去内力。</translation></message>
<message><source>Its margin is its fatigue life over the service life, less 1.</source><translation>其安全裕度为疲劳寿命与使用年限之比减 1。</translation></message>
<message><source>Its margin is the critical load factor less 1.</source><translation>其安全裕度为临界荷载系数减 1。</translation></message>
<message><source>Its margin is the work that its elements ({0}) absorb less the work of the loads.</source><translation>其安全裕度为各单元（{0}）吸收的功减去荷载所做的功。</translation></message>
<message><source>Its margin is the work that the shell absorbs less the work of the loads, for a largest displacement of 1.</source><translation>其安全裕度为最大位移取 1 时壳体吸收的功减去荷载所做的功。</translation></message>
<message><source>Its path may still have over 0.1% of the likeliest mode's probability.</source><translation>其路径的概率仍可能超过最可能模式的 0.1%。</translation></message>
<message><source>Its probability</source><translation>其概率</translation></message>
<message><source>Its probability together with the first failure</source><translation>其与首次失效的联合概率</translation></message>
<message><source>Its questions or models were altered; it is marked by yours.</source><translation>其题目或模型被改动过；已按您的版本批改。</translation></message>
<message><source>Its share of Pf is {0}. Where several modes would occur together, each takes an equal part.</source><translation>其占 Pf 的 {0}。多个模式同时发生的部分由各模式均分。</translation></message>
<message><source>Its strength in bending alone; else its plastic moment.</source><translation>纯弯承载力；不填则取塑性弯矩。</translation></message>
<message><source>Its strength in compression alone; else the lesser of Euler and squash.</source><translation>纯压承载力；不填则取欧拉荷载与全截面屈服轴力的较小者。</translation></message>
<message><source>Its value in the test. Left empty, it had the value that it keeps, or a random one if it is renewed.</source><translation>其在试验中的值。留空则取其不变的值；若会重新取值，则取随机值。</translation></message>
<message><source>Its values are shared by all its members.</source><translation>其数值由所有使用它的构件共用。</translation></message>
<message><source>Its {0} ({1}) were added to those of the table before it.</source><translation>其{0}（{1}）已追加到前一张表。</translation></message>
<message><source>Its β is {0} above that of the best combination (ε₁ = {1}), which changes its parent's β by {2} (ε₂ = {3}).</source><translation>其 β 比最佳组合高 {0}（ε₁ = {1}），后者使上一级的 β 改变 {2}（ε₂ = {3}）。</translation></message>
<message><source>Its β is {0} above the lowest mode's, more than both ε₂ and ε₃.</source><translation>其 β 比最低模式高 {0}，超过 ε₂ 和 ε₃。</translation></message>
<message><source>Its β is {0} above the lowest of its stage, {1} the interval Δβ = {2}.</source><translation>其 β 比本阶段最小值高 {0}，位于区间 Δβ = {2} {1}。</translation></message>
<message><source>JCSS Probabilistic Model Code, part 1, by the relative cost of a safety measure</source><translation>JCSS 概率模式规范第 1 部分，按安全措施的相对成本</translation></message>
<message><source>JCSS Probabilistic Model Code, {0}</source><translation>JCSS 概率模式规范，{0}</translation></message>
<message><source>JCSS, 1 year, safety at a large cost</source><translation>JCSS，1 年，安全成本高</translation></message>
<message><source>JCSS, 1 year, safety at a normal cost</source><translation>JCSS，1 年，安全成本一般</translation></message>
<message><source>JCSS, 1 year, safety at a small cost</source><translation>JCSS，1 年，安全成本低</translation></message>
<message><source>Jacket, in space</source><translation>空间导管架</translation></message>
<message><source>Join</source><translation>合并</translation></message>
<message><source>Join &amp;where they cross</source><translation>在交点处连接(&amp;W)</translation></message>
<message><source>Join crossings</source><translation>连接交点</translation></message>
<message><source>Joint Pf</source><translation>联合 Pf</translation></message>
<message><source>Judging on the true yield surfaces</source><translation>正在按真实屈服面判定</translation></message>
<message><source>Keep the strengths 'random', or take them at their 'means'.</source><translation>抗力保持随机，或取其均值。</translation></message>
<message><source>Keeps</source><translation>保留</translation></message>
<message><source>Kept back while the question is open</source><translation>作答期间暂不显示</translation></message>
<message><source>Kind</source><translation>类别</translation></message>
<message><source>K–S distance</source><translation>K–S 距离</translation></message>
<message><source>LINE of no length</source><translation>长度为零的 LINE</translation></message>
<message><source>LINE out of range</source><translation>超出范围的 LINE</translation></message>
<message><source>LINE shorter than the tolerance</source><translation>短于容差的 LINE</translation></message>
<message><source>Lack of fit</source><translation>制造误差</translation></message>
<message><source>Lack of fit of {0}</source><translation>{0}的制造误差</translation></message>
<message><source>Lan&amp;guage</source><translation>语言 (Lan&amp;guage)</translation></message>
<message><source>Large</source><translation>很严重</translation></message>
<message><source>Later stages are approximate</source><translation>后续阶段为近似</translation></message>
<message><source>Lateral strength lost
with brace {0}</source><translation>去除支撑 {0}
损失的抗侧承载力</translation></message>
<message><source>Lateral strength lost with
the base moment of {0}</source><translation>去除 {0} 的柱底弯矩
损失的抗侧承载力</translation></message>
<message><source>Lateral strength lost with
the end moments of {0}</source><translation>去除 {0} 的端弯矩
损失的抗侧承载力</translation></message>
<message><source>Lateral strength without member {0}</source><translation>去除构件 {0} 后的抗侧承载力</translation></message>
<message><source>Lattice column with bowed chords</source><translation>分肢有初弯曲的格构柱</translation></message>
<message><source>Lattice column with bowed chords (Thoft-Christensen)</source><translation>分肢有初弯曲的格构柱 (Thoft-Christensen)</translation></message>
<message><source>Layers</source><translation>图层</translation></message>
<message><source>Leading
load</source><translation>主导
荷载</translation></message>
<message><source>Least area</source><translation>最小面积</translation></message>
<message><source>Least redundancy factor R</source><translation>最小冗余系数 R</translation></message>
<message><source>Least redundancy index βR</source><translation>最小冗余指标 βR</translation></message>
<message><source>Least residual strength</source><translation>最小剩余承载力</translation></message>
<message><source>Least value</source><translation>最小值</translation></message>
<message><source>Leave the lesson</source><translation>退出课程</translation></message>
<message><source>Left beyond the mechanisms</source><translation>机构之外的剩余部分</translation></message>
<message><source>Lesson {0}. {1}</source><translation>第 {0} 课 {1}</translation></message>
<message><source>Lessons</source><translation>课程</translation></message>
<message><source>Lessons (*.toml)</source><translation>课程 (*.toml)</translation></message>
<message><source>Level</source><translation>级别</translation></message>
<message><source>Levels, N</source><translation>级数 N</translation></message>
<message><source>Life, years</source><translation>年限，年</translation></message>
<message><source>Likeliest mechanism 0.0137</source><translation>最可能的机构 0.0137</translation></message>
<message><source>Likeliest next is {0}, with β {1}.</source><translation>下一个最可能失效的是{0}，β 为 {1}。</translation></message>
<message><source>Likeliest path; independent paths</source><translation>最可能路径；独立路径</translation></message>
<message><source>Likeliest to fail first is {0}, with β {1}.</source><translation>最可能首先失效的是{0}，β 为 {1}。</translation></message>
<message><source>Limit curve</source><translation>极限曲线</translation></message>
<message><source>Limit state</source><translation>极限状态</translation></message>
<message><source>Limit state {0}</source><translation>极限状态 {0}</translation></message>
<message><source>Limit state {0} has a mistake at character {1}: {2}.</source><translation>极限状态 {0} 的第 {1} 个字符处有误：{2}。</translation></message>
<message><source>Limit state {0} is undefined at rare values, such as {1}; they count as failures, {2} of all.</source><translation>极限状态 {0} 在罕见取值（如 {1}）处无定义；这些按失效计，占全部的 {2}。</translation></message>
<message><source>Limit state {0} is {1}: look for a division by zero, or a root, a power or a logarithm of a value that can be negative.</source><translation>极限状态 {0} {1}：请检查是否除以零，或对可能为负的值开方、乘方或取对数。</translation></message>
<message><source>Limit state, in physical space</source><translation>原始空间中的极限状态</translation></message>
<message><source>Limit states</source><translation>极限状态</translation></message>
<message><source>Limit states appear here in a reliability run.</source><translation>进行可靠度分析时，极限状态显示于此。</translation></message>
<message><source>Limit states, design points and β follow a slider. Letting go changes the model and runs it again.</source><translation>极限状态、验算点和 β 随滑块变化。松开后即修改模型并重新运行。</translation></message>
<message><source>Line load</source><translation>线荷载</translation></message>
<message><source>Line {0}: {1}</source><translation>第 {0} 行：{1}</translation></message>
<message><source>Linear</source><translation>线性</translation></message>
<message><source>Listing the paths</source><translation>正在列出路径</translation></message>
<message><source>Live loads</source><translation>活荷载</translation></message>
<message><source>Load</source><translation>荷载</translation></message>
<message><source>Load
factor</source><translation>荷载
系数</translation></message>
<message><source>Load cases</source><translation>荷载工况</translation></message>
<message><source>Load factor = {0}</source><translation>荷载系数 = {0}</translation></message>
<message><source>Load factor at collapse</source><translation>倒塌荷载系数</translation></message>
<message><source>Load factor at first failure</source><translation>首次失效荷载系数</translation></message>
<message><source>Load factor at the means</source><translation>均值处的荷载系数</translation></message>
<message><source>Load on {0}</source><translation>{0}上的荷载</translation></message>
<message><source>Load test</source><translation>荷载试验</translation></message>
<message><source>Load {0} acts on {1}, which does not exist.</source><translation>荷载 {0} 作用于不存在的{1}。</translation></message>
<message><source>Loads</source><translation>荷载</translation></message>
<message><source>Loads and strengths</source><translation>荷载与抗力</translation></message>
<message><source>Load–displacement</source><translation>荷载–位移</translation></message>
<message><source>Location</source><translation>位置参数</translation></message>
<message><source>Log-likelihood</source><translation>对数似然</translation></message>
<message><source>Lognormal</source><translation>对数正态</translation></message>
<message><source>Losses</source><translation>构件缺失</translation></message>
<message><source>Lost
member</source><translation>缺失
构件</translation></message>
<message><source>M end</source><translation>末端 M</translation></message>
<message><source>M start</source><translation>始端 M</translation></message>
<message><source>M&amp;irror a copy</source><translation>镜像复制(&amp;I)</translation></message>
<message><source>M&amp;odes</source><translation>模式(&amp;O)</translation></message>
<message><source>Made for StructRel</source><translation>为 StructRel 编制</translation></message>
<message><source>Made for StructRel, in second-order theory</source><translation>为 StructRel 编制，采用二阶理论</translation></message>
<message><source>Made from</source><translation>来源</translation></message>
<message><source>Main</source><translation>主工具栏</translation></message>
<message><source>Make an assignment</source><translation>布置作业</translation></message>
<message><source>Makes it a lattice column (eq. 14): the local critical load of one of its two chords.</source><translation>使其成为格构柱（式 14）：单个分肢的局部临界荷载。</translation></message>
<message><source>Mar&amp;k homework…</source><translation>批改作业(&amp;K)…</translation></message>
<message><source>Marks</source><translation>成绩</translation></message>
<message><source>Matters
most in
mode</source><translation>影响
最大的
模式</translation></message>
<message><source>Mean</source><translation>均值</translation></message>
<message><source>Mean of ln</source><translation>ln 的均值</translation></message>
<message><source>Mean-value FOSM</source><translation>中心点法 (FOSM)</translation></message>
<message><source>Meaning</source><translation>含义</translation></message>
<message><source>Measure</source><translation>指标</translation></message>
<message><source>Measures</source><translation>指标</translation></message>
<message><source>Mechanism {0}</source><translation>机构 {0}</translation></message>
<message><source>Mechanism: {0}</source><translation>机构：{0}</translation></message>
<message><source>Mechanisms + discarded</source><translation>机构 + 舍弃部分</translation></message>
<message><source>Mechanisms within this distance of the lowest β are significant.</source><translation>与最小 β 相差不超过此值的机构为主要机构。</translation></message>
<message><source>Median life
years</source><translation>中值寿命
年</translation></message>
<message><source>Member</source><translation>构件</translation></message>
<message><source>Member shares</source><translation>构件分担</translation></message>
<message><source>Member {0}</source><translation>构件 {0}</translation></message>
<message><source>Member {0} can buckle, but its section '{1}' has no I.</source><translation>构件 {0} 可能屈曲，但其截面“{1}”没有 I。</translation></message>
<message><source>Member {0} cannot become a plate: it must be a ductile beam without a released end.</source><translation>构件 {0} 不能变为板：它必须是端部无释放的延性梁。</translation></message>
<message><source>Member {0} ends at node '{1}', which does not exist.</source><translation>构件 {0} 的端点是不存在的节点“{1}”。</translation></message>
<message><source>Member {0} has a temperature difference, but its section '{1}' has no 'depth' or shape.</source><translation>构件 {0} 有温差，但其截面“{1}”没有高度（“depth”）或形状。</translation></message>
<message><source>Member {0} has a temperature, but its section '{1}' has no 'expansion' (steel: 1.2e-5).</source><translation>构件 {0} 有温度作用，但其截面“{1}”没有线膨胀系数（“expansion”；钢材为 1.2e-5）。</translation></message>
<message><source>Member {0} has an interaction, but its section '{1}' has no Wpl.</source><translation>构件 {0} 考虑轴力–弯矩相关，但其截面“{1}”没有 Wpl。</translation></message>
<message><source>Member {0} has zero length: both its ends are at one point.</source><translation>构件 {0} 长度为零：两端位于同一点。</translation></message>
<message><source>Member {0} is a beam, but its section '{1}' has no I.</source><translation>构件 {0} 是梁，但其截面“{1}”没有 I。</translation></message>
<message><source>Member {0} is a beam-column, but has neither a plastic moment nor a critical one.</source><translation>构件 {0} 是压弯构件，但既无塑性弯矩也无临界弯矩。</translation></message>
<message><source>Member {0} is a lattice column, which needs a chord load, a chord radius and a bow.</source><translation>构件 {0} 是格构柱，需要分肢荷载、分肢回转半径和初弯曲。</translation></message>
<message><source>Member {0} is bowed, but its section '{1}' has no Wpl.</source><translation>构件 {0} 有初弯曲，但其截面“{1}”没有 Wpl。</translation></message>
<message><source>Member {0} is bowed, but never yields.</source><translation>构件 {0} 有初弯曲，但永不屈服。</translation></message>
<message><source>Member {0} is {1}, but a beam in space must be ductile.</source><translation>构件 {0} 为{1}，但空间梁必须是延性的。</translation></message>
<message><source>Member {0} runs from 0 to {1} {2}.</source><translation>构件 {0} 的范围为 0 至 {1} {2}。</translation></message>
<message><source>Member {0} uses the section '{1}', which is not defined.</source><translation>构件 {0} 使用了未定义的截面“{1}”。</translation></message>
<message><source>Member {0} uses the variable '{1}', which is not defined.</source><translation>构件 {0} 使用了未定义的变量“{1}”。</translation></message>
<message><source>Member,
{0} lost</source><translation>构件，
损失 {0}</translation></message>
<message><source>Members</source><translation>构件</translation></message>
<message><source>Members and loads bring their variables with them as you draw.</source><translation>绘制构件和荷载时会自动生成其变量。</translation></message>
<message><source>Members of one group are sized together. With no groups at all, those of one section are.</source><translation>同组构件统一确定尺寸。若没有分组，则按同一截面。</translation></message>
<message><source>Members {0} and {1} cannot be joined: {2}.</source><translation>构件 {0} 和 {1} 无法合并：{2}。</translation></message>
<message><source>Members {0} are doubled: they join the same nodes.</source><translation>构件 {0} 重复：它们连接相同的节点。</translation></message>
<message><source>Merge nodes</source><translation>合并节点</translation></message>
<message><source>Method</source><translation>方法</translation></message>
<message><source>Method: {0}</source><translation>方法：{0}</translation></message>
<message><source>Mind {0}: a largest value of a longer period makes β too low for this target.</source><translation>请注意 {0}：采用更长时段的最大值会使 β 相对此目标偏低。</translation></message>
<message><source>Miner's sum at failure.</source><translation>失效时的 Miner 累积损伤。</translation></message>
<message><source>Miner, D₀</source><translation>Miner, D₀</translation></message>
<message><source>Minimum sets</source><translation>最小集</translation></message>
<message><source>Minor</source><translation>不严重</translation></message>
<message><source>Mirror</source><translation>镜像</translation></message>
<message><source>Misfit</source><translation>制造误差</translation></message>
<message><source>Missed</source><translation>遗漏</translation></message>
<message><source>Mode</source><translation>模式</translation></message>
<message><source>Mode 1, the likeliest</source><translation>模式 1（最可能）</translation></message>
<message><source>Mode {0}</source><translation>模式 {0}</translation></message>
<message><source>Mode {0}: {1}</source><translation>模式 {0}：{1}</translation></message>
<message><source>Mode {0}: {1}, β = {2}</source><translation>模式 {0}：{1}，β = {2}</translation></message>
<message><source>Mode's β</source><translation>模式的 β</translation></message>
<message><source>Model</source><translation>模型</translation></message>
<message><source>Model as &amp;CSV…</source><translation>模型为 &amp;CSV…</translation></message>
<message><source>Model as E&amp;xcel…</source><translation>模型为 E&amp;xcel…</translation></message>
<message><source>Model uncertainty of a bolted joint</source><translation>螺栓连接的模型不确定性</translation></message>
<message><source>Model uncertainty of a frame's axial forces</source><translation>框架轴力的模型不确定性</translation></message>
<message><source>Model uncertainty of a frame's moments</source><translation>框架弯矩的模型不确定性</translation></message>
<message><source>Model uncertainty of a welded joint</source><translation>焊接连接的模型不确定性</translation></message>
<message><source>Model uncertainty of concrete in bending</source><translation>混凝土构件受弯的模型不确定性</translation></message>
<message><source>Model uncertainty of steel in bending</source><translation>钢构件受弯的模型不确定性</translation></message>
<message><source>Model, A</source><translation>模型 A</translation></message>
<message><source>Model, B</source><translation>模型 B</translation></message>
<message><source>Models</source><translation>模型</translation></message>
<message><source>Moderate</source><translation>严重</translation></message>
<message><source>Modes</source><translation>模式</translation></message>
<message><source>Moment</source><translation>力矩</translation></message>
<message><source>Moment (↺)</source><translation>力矩 (↺)</translation></message>
<message><source>Moment, x</source><translation>力矩 x</translation></message>
<message><source>Moment, y</source><translation>力矩 y</translation></message>
<message><source>Moments</source><translation>矩</translation></message>
<message><source>Monte
Carlo</source><translation>蒙特
卡罗</translation></message>
<message><source>Monte Carlo</source><translation>蒙特卡罗</translation></message>
<message><source>Most points</source><translation>最多点数</translation></message>
<message><source>Move</source><translation>移动</translation></message>
<message><source>Mp ∝ A to</source><translation>Mp ∝ A 的幂</translation></message>
<message><source>Multi-storey frame</source><translation>多层框架</translation></message>
<message><source>Multiplies the axial force (eq. 11).</source><translation>乘在轴力上（式 11）。</translation></message>
<message><source>Multiplies the critical load.</source><translation>乘在临界荷载上。</translation></message>
<message><source>Multiplies the stress.</source><translation>乘在应力上。</translation></message>
<message><source>My end</source><translation>末端 My</translation></message>
<message><source>My start</source><translation>始端 My</translation></message>
<message><source>Mz end</source><translation>末端 Mz</translation></message>
<message><source>Mz start</source><translation>始端 Mz</translation></message>
<message><source>M–N curve</source><translation>M–N 曲线</translation></message>
<message><source>N Sᵐ = K, for the stress range S in MPa.</source><translation>N Sᵐ = K，应力幅 S 的单位为 MPa。</translation></message>
<message><source>NCHRP 406, raising all loads
Load factor at first failure</source><translation>NCHRP 406，增大全部荷载
首次失效荷载系数</translation></message>
<message><source>NCHRP 406, raising the live load
Load factor at first failure</source><translation>NCHRP 406，增大活荷载
首次失效荷载系数</translation></message>
<message><source>Name</source><translation>名称</translation></message>
<message><source>Nearly all of its probability lies within a mode that is known.</source><translation>其概率几乎全部包含在已知模式中。</translation></message>
<message><source>Never yields</source><translation>永不屈服</translation></message>
<message><source>New from a &amp;formula</source><translation>从公式新建(&amp;F)</translation></message>
<message><source>New from a &amp;template…</source><translation>从模板新建(&amp;T)…</translation></message>
<message><source>New from a template</source><translation>从模板新建</translation></message>
<message><source>New section</source><translation>新建截面</translation></message>
<message><source>New variable</source><translation>新建变量</translation></message>
<message><source>New {0} ({1}) got a default for {2}.</source><translation>新的{0}（{1}）的 {2} 采用了默认值。</translation></message>
<message><source>Next</source><translation>下一步</translation></message>
<message><source>Next failure</source><translation>下一次失效</translation></message>
<message><source>No Dask scheduler answers at '{0}'.</source><translation>“{0}”处没有 Dask 调度器响应。</translation></message>
<message><source>No answer yet on page {0}.</source><translation>第 {0} 页尚未作答。</translation></message>
<message><source>No design point has been found.</source><translation>尚未找到验算点。</translation></message>
<message><source>No design point was found, so certain failure is all that FORM can report.</source><translation>未找到验算点，FORM 只能报告必然失效。</translation></message>
<message><source>No design point was found, so no failure is all that FORM can report.</source><translation>未找到验算点，FORM 只能报告不失效。</translation></message>
<message><source>No design point was found, so there are no factors.</source><translation>未找到验算点，因此没有分项系数。</translation></message>
<message><source>No element can fail.</source><translation>没有单元会失效。</translation></message>
<message><source>No failure path reaches this level: the loads cannot make the structure fail in this way.</source><translation>没有失效路径达到此级别：荷载不能使结构以这种方式失效。</translation></message>
<message><source>No failure was found</source><translation>未发现失效</translation></message>
<message><source>No failure was found, however far the search went, but that does not prove that there is none.</source><translation>搜索范围内未发现失效，但这不能证明失效不存在。</translation></message>
<message><source>No load does work on it, so it cannot fail.</source><translation>没有荷载对其做功，因此不会失效。</translation></message>
<message><source>No load does work on it, so it fails nothing alone.</source><translation>没有荷载对其做功，单独不会引起失效。</translation></message>
<message><source>No load is random, so the strengths were kept random and not taken at their means.</source><translation>没有随机荷载，因此抗力保持随机而未取均值。</translation></message>
<message><source>No load or strength is random.</source><translation>没有随机的荷载或抗力。</translation></message>
<message><source>No mechanism has been found.</source><translation>尚未找到机构。</translation></message>
<message><source>No mode down this branch has a β below {0}, and the search stops at {1}, which is 0.1% of the likeliest mode's probability.</source><translation>此分支下没有 β 低于 {0} 的模式，而搜索止于 {1}，即最可能模式概率的 0.1%。</translation></message>
<message><source>No mode has been found yet.</source><translation>尚未找到模式。</translation></message>
<message><source>No mode was found</source><translation>未找到模式</translation></message>
<message><source>No path was followed to a mechanism, so the tree gives no Pf.</source><translation>没有路径追踪到机构，因此失效树给不出 Pf。</translation></message>
<message><source>No plastic moment is given for the section of {0}, so there is no squash load to check.</source><translation>未给出{0}的截面塑性弯矩，因此无法验算全截面屈服轴力。</translation></message>
<message><source>No published answer</source><translation>无已发表结果</translation></message>
<message><source>No reference period is set, so each variable takes one value.</source><translation>未设置基准期，因此每个变量只取一个值。</translation></message>
<message><source>No results yet.</source><translation>暂无结果。</translation></message>
<message><source>No sample failed, but there were too few of them.</source><translation>没有样本失效，但样本数过少。</translation></message>
<message><source>No sample failed, which shows only that Pf is below {0}; the method collapse goes further.</source><translation>没有样本失效，这只说明 Pf 小于 {0}；“倒塌”方法可算得更小的概率。</translation></message>
<message><source>No sample survived the evidence: check its values, or use the method collapse.</source><translation>没有样本经受住验证荷载：请检查其数值，或使用“倒塌”方法。</translation></message>
<message><source>No shakedown: {0} at the elements marked.</source><translation>不安定：标记的单元处发生{0}。</translation></message>
<message><source>No single member's loss is collapse under the mean loads.</source><translation>在平均荷载下，任一单个构件缺失都不会导致倒塌。</translation></message>
<message><source>No values were found at which a formula is below zero.</source><translation>未找到使公式小于零的取值。</translation></message>
<message><source>No variable has a period of its own, so each load must be the largest in {0}.</source><translation>没有变量设有自己的时段，因此各荷载须为 {0}内的最大值。</translation></message>
<message><source>No variable is random, and no formula is below zero.</source><translation>没有随机变量，也没有公式小于零。</translation></message>
<message><source>No variable is random, so there is no β to design for.</source><translation>没有随机变量，因此没有可供设计的 β。</translation></message>
<message><source>No variable is random.</source><translation>没有随机变量。</translation></message>
<message><source>No variable is renewed within the reference period, so each distribution counts as that of all of it.</source><translation>基准期内没有变量重新取值，因此各分布均视为整个基准期的分布。</translation></message>
<message><source>No variable of the formulas is random.</source><translation>公式中没有随机变量。</translation></message>
<message><source>No {0} from {1} to {2} gives β = {3}; the nearest is β = {4}, at {5}.</source><translation>{0}在 {1} 至 {2} 之间均得不到 β = {3}；最接近的是 {5} 处的 β = {4}。</translation></message>
<message><source>Node</source><translation>节点</translation></message>
<message><source>Node {0}</source><translation>节点 {0}</translation></message>
<message><source>Node {0}
{1}</source><translation>节点 {0}
{1}</translation></message>
<message><source>Node {0} carries a moment, but it is a pin that turns freely about {1}.</source><translation>节点 {0} 承受力矩，但它是可绕 {1} 自由转动的铰。</translation></message>
<message><source>Node {0} has a spring, which a shell cannot have.</source><translation>节点 {0} 有弹簧，而壳体不能有弹簧。</translation></message>
<message><source>Node {0} has no support that could settle.</source><translation>节点 {0} 没有可沉降的支座。</translation></message>
<message><source>Node {0} is loaded, but no member joins it.</source><translation>节点 {0} 承受荷载，但没有构件与之相连。</translation></message>
<message><source>Node {0} is loose: no member joins it.</source><translation>节点 {0} 孤立：没有构件与之相连。</translation></message>
<message><source>Node {0} lies on member {1}, but is not joined to it.</source><translation>节点 {0} 位于构件 {1} 上，但未与之连接。</translation></message>
<message><source>Node {0} settles in {1}, but no support holds it in that direction.</source><translation>节点 {0} 沿 {1} 方向沉降，但该方向没有支座。</translation></message>
<message><source>Nodes</source><translation>节点</translation></message>
<message><source>Nodes that were joined to another at the same place: {0}.</source><translation>与同位置节点合并的节点：{0} 个。</translation></message>
<message><source>Nodes {0} are at one point, but not joined.</source><translation>节点 {0} 位于同一点，但未连接。</translation></message>
<message><source>Nominal value</source><translation>标准值</translation></message>
<message><source>None: a fixed load</source><translation>无：固定荷载</translation></message>
<message><source>Normal</source><translation>正态</translation></message>
<message><source>Normalized space</source><translation>标准正态空间</translation></message>
<message><source>Not all of buckling, the squash load and sway could be screened.</source><translation>屈曲、全截面屈服轴力和侧移未能全部筛查。</translation></message>
<message><source>Not checked: {0}.</source><translation>未核对：{0}。</translation></message>
<message><source>Not counted: {0} has the same id, and was saved last. This one would get {1}.</source><translation>未计分：{0} 的学号相同且保存更晚。本文件可得 {1}。</translation></message>
<message><source>Not read as a number</source><translation>无法读作数字</translation></message>
<message><source>Not run yet</source><translation>尚未运行</translation></message>
<message><source>Not set</source><translation>未设置</translation></message>
<message><source>Not yet.</source><translation>还不对。</translation></message>
<message><source>Notes</source><translation>说明</translation></message>
<message><source>Nothing was skipped.</source><translation>未跳过任何内容。</translation></message>
<message><source>Oblique</source><translation>轴测</translation></message>
<message><source>Of von Mises.</source><translation>按 von Mises 准则。</translation></message>
<message><source>Offshore jacket</source><translation>海洋导管架</translation></message>
<message><source>On the
face</source><translation>在该
面上</translation></message>
<message><source>On the deflected structure the margin is curved. This one touches it at the design point, and is about the load factor of the event less 1. It holds what the axial forces do on the deflections.</source><translation>在变形后的结构上安全裕度是曲面。此式在验算点与其相切，约等于该事件的荷载系数减 1，已计入轴力在变形上的效应。</translation></message>
<message><source>On the flat facets that the tree shows, Pf would be {0}.</source><translation>按失效树所示的平面片计算，Pf 为 {0}。</translation></message>
<message><source>On the true yield surfaces</source><translation>在真实屈服面上</translation></message>
<message><source>One of the few mechanisms of which every other is a sum</source><translation>可组合出其他所有机构的少数机构之一</translation></message>
<message><source>One of the two margins does not vary.</source><translation>两个安全裕度中有一个不变。</translation></message>
<message><source>One piece of the work ended every Dask worker that tried it, perhaps for lack of memory; the workers' logs say why.</source><translation>某项任务使每个执行它的 Dask 工作进程终止，可能是内存不足；原因见其日志。</translation></message>
<message><source>One s&amp;tep of the search</source><translation>搜索单步(&amp;T)</translation></message>
<message><source>One shared value</source><translation>共用一个值</translation></message>
<message><source>One that fails if any of its parts does</source><translation>任一部分失效即失效的体系</translation></message>
<message><source>One that fails only if all of its parts do</source><translation>所有部分都失效才失效的体系</translation></message>
<message><source>One way for the system to fail: a mechanism, or a path of failures</source><translation>体系的一种失效方式：一个机构或一条失效路径</translation></message>
<message><source>Only a normal or lognormal variable can be updated, and {0} is {1}.</source><translation>只能更新正态或对数正态变量，而 {0} 服从{1}。</translation></message>
<message><source>Only the corners of second-order cells were read.</source><translation>二阶单元只读取了角点。</translation></message>
<message><source>Only the horizontal axis has a meaning: {0} can vary in one direction.</source><translation>只有横轴有意义：{0} 只能沿一个方向变化。</translation></message>
<message><source>Only {0} of the samples failed, so Pf is rough; draw more, or use the method collapse.</source><translation>只有 {0} 个样本失效，Pf 较粗略；请增加样本或使用“倒塌”方法。</translation></message>
<message><source>Open &amp;recent</source><translation>最近打开(&amp;R)</translation></message>
<message><source>Open a file</source><translation>打开文件</translation></message>
<message><source>Open a lesson</source><translation>打开课程</translation></message>
<message><source>Open a model</source><translation>打开模型</translation></message>
<message><source>Open homework</source><translation>打开作业</translation></message>
<message><source>Open the list and type a name to find it.</source><translation>打开列表并输入名称即可查找。</translation></message>
<message><source>Open your assignment</source><translation>打开作业题</translation></message>
<message><source>Optimal design</source><translation>优化设计</translation></message>
<message><source>Optimising the force field</source><translation>正在优化内力场</translation></message>
<message><source>Options of the method</source><translation>方法选项</translation></message>
<message><source>Or drag the ring at the origin of the normalized space, to see the structure at that point.</source><translation>也可拖动标准正态空间原点处的圆环，查看结构在该点的状态。</translation></message>
<message><source>Out of</source><translation>满分</translation></message>
<message><source>Outdated</source><translation>已过期</translation></message>
<message><source>Outdated: the model has changed since this run</source><translation>已过期：运行后模型已更改</translation></message>
<message><source>Outdated: the model has changed.</source><translation>已过期：模型已更改。</translation></message>
<message><source>Own numbers for</source><translation>因人而异的量</translation></message>
<message><source>P alone</source><translation>单独的 P</translation></message>
<message><source>P(collapse | damage)</source><translation>P(倒塌 | 损伤)</translation></message>
<message><source>P(damage)</source><translation>P(损伤)</translation></message>
<message><source>PDF document (*.pdf);;Web page (*.html)</source><translation>PDF 文档 (*.pdf);;网页 (*.html)</translation></message>
<message><source>PNG picture (*.png);;SVG drawing (*.svg);;PDF page (*.pdf)</source><translation>PNG 图片 (*.png);;SVG 图形 (*.svg);;PDF 页面 (*.pdf)</translation></message>
<message><source>Pairs</source><translation>成对</translation></message>
<message><source>Parameter &amp;sweep…</source><translation>参数扫描(&amp;S)…</translation></message>
<message><source>Parameter sweep</source><translation>参数扫描</translation></message>
<message><source>Parameters</source><translation>参数</translation></message>
<message><source>Paris's law</source><translation>Paris 公式</translation></message>
<message><source>Paris, C</source><translation>Paris, C</translation></message>
<message><source>Partial
factor
there</source><translation>该处
分项系数</translation></message>
<message><source>Partial damage</source><translation>部分损伤</translation></message>
<message><source>Partial factors</source><translation>分项系数</translation></message>
<message><source>Parts can be added to each other only in the plane; start a new model for this one.</source><translation>只能在平面内拼接；请为其新建模型。</translation></message>
<message><source>Parts without an instance were left out.</source><translation>已略过没有实例的部件。</translation></message>
<message><source>Paste</source><translation>粘贴</translation></message>
<message><source>Paste a column of results here</source><translation>在此粘贴一列结果</translation></message>
<message><source>Pathe 2012, chapter 5</source><translation>Pathe 2012，第 5 章</translation></message>
<message><source>Paths</source><translation>路径</translation></message>
<message><source>Paths + discarded (PfU)</source><translation>路径 + 舍弃部分 (PfU)</translation></message>
<message><source>Paths, without equivalent margins</source><translation>路径，不用等效裕度</translation></message>
<message><source>Pause or go o&amp;n</source><translation>暂停或继续(&amp;N)</translation></message>
<message><source>Paused: F10 takes one step, F9 goes on</source><translation>已暂停：F10 单步，F9 继续</translation></message>
<message><source>Pcr, at most</source><translation>Pcr 上限</translation></message>
<message><source>Per unit of weight, against the other groups.</source><translation>单位重量的造价，相对于其他分组。</translation></message>
<message><source>Pf = {0}</source><translation>Pf = {0}</translation></message>
<message><source>Pf = {0} (β = {1})</source><translation>Pf = {0} (β = {1})</translation></message>
<message><source>Pf = Φ(−β). That of a system lies between that of its likeliest mode and the sum of all.</source><translation>Pf = Φ(−β)。体系的 Pf 介于最可能模式的 Pf 与各模式之和之间。</translation></message>
<message><source>Pf and the modes are judged on the true yield surfaces.</source><translation>Pf 和各模式按真实屈服面判定。</translation></message>
<message><source>Pf with member {0} damaged</source><translation>构件 {0} 受损时的 Pf</translation></message>
<message><source>Pf with partial damage to {0} did not reach the target c.o.v. of {1}.</source><translation>{0}部分损伤时的 Pf 未达到目标变异系数 {1}。</translation></message>
<message><source>Pf without member {0}</source><translation>去除构件 {0} 后的 Pf</translation></message>
<message><source>Pf without {0} did not reach the target c.o.v. of {1}.</source><translation>去除{0}后的 Pf 未达到目标变异系数 {1}。</translation></message>
<message><source>Pf, with its 95% band</source><translation>Pf 及其 95% 置信带</translation></message>
<message><source>Pin</source><translation>铰支</translation></message>
<message><source>Pipe T-junction</source><translation>T 形管接头</translation></message>
<message><source>Plackett-type bounds</source><translation>Plackett 型界限</translation></message>
<message><source>Point</source><translation>点</translation></message>
<message><source>Points</source><translation>得分</translation></message>
<message><source>Poisson</source><translation>泊松比</translation></message>
<message><source>Polygons that were cut into triangles: {0}.</source><translation>分割为三角形的多边形：{0} 个。</translation></message>
<message><source>Pools the results with what is known, and allows for how few they are.</source><translation>将结果与已有信息合并，并考虑样本量较少的影响。</translation></message>
<message><source>Portal frame</source><translation>门式刚架</translation></message>
<message><source>Portal frame (Thoft-Christensen)</source><translation>门式刚架 (Thoft-Christensen)</translation></message>
<message><source>Portal frame under repeated loads</source><translation>受重复荷载的门式刚架</translation></message>
<message><source>Portal frame with a vertical load</source><translation>受竖向荷载的门式刚架</translation></message>
<message><source>Portal frame with a vertical load (Murotsu et al.)</source><translation>受竖向荷载的门式刚架（Murotsu 等）</translation></message>
<message><source>Portal frame with combined loads</source><translation>受组合荷载的门式刚架</translation></message>
<message><source>Portal frame with combined loads (Murotsu et al.)</source><translation>受组合荷载的门式刚架（Murotsu 等）</translation></message>
<message><source>Portal frame with correlated Weibull and uniform variables</source><translation>相关威布尔和均匀变量的门式刚架</translation></message>
<message><source>Portal frame with correlated Weibull and uniform variables (CalREL manual, example 7)</source><translation>相关威布尔和均匀变量的门式刚架（CalREL 手册，例 7）</translation></message>
<message><source>Portal frame with lognormal variables</source><translation>对数正态变量的门式刚架</translation></message>
<message><source>Portal frame with lognormal variables (Madsen, Krenk and Lind)</source><translation>对数正态变量的门式刚架（Madsen、Krenk 和 Lind）</translation></message>
<message><source>Pratt truss</source><translation>普拉特桁架</translation></message>
<message><source>Preparing</source><translation>正在准备</translation></message>
<message><source>Presenter's view</source><translation>演示视图</translation></message>
<message><source>Preset…</source><translation>预设…</translation></message>
<message><source>Press Run to bring the results up to date.</source><translation>单击“运行”以更新结果。</translation></message>
<message><source>Press Run to find the ways in which the structure can fail.</source><translation>单击“运行”以找出结构可能的失效方式。</translation></message>
<message><source>Press Run to grow the failure tree.</source><translation>单击“运行”以生成失效树。</translation></message>
<message><source>Press Run to see the limit states, with their design points.</source><translation>单击“运行”以查看极限状态及其验算点。</translation></message>
<message><source>Press Run: this model takes too long to check after each edit</source><translation>请单击“运行”：此模型耗时较长，无法在每次编辑后校核</translation></message>
<message><source>Pressure</source><translation>压力</translation></message>
<message><source>Previous failure</source><translation>上一次失效</translation></message>
<message><source>Probability</source><translation>概率</translation></message>
<message><source>Published: {0}</source><translation>文献结果：{0}</translation></message>
<message><source>Question</source><translation>题目</translation></message>
<message><source>Questions</source><translation>题目</translation></message>
<message><source>Raising the live load</source><translation>正在增大活荷载</translation></message>
<message><source>Random strengths were taken at their means, as in the thesis, so Pf may be far too low; set the option strengths to random to keep their scatter.</source><translation>随机抗力按原论文取均值，Pf 可能严重偏低；将“抗力”设为“随机”可保留其离散性。</translation></message>
<message><source>Range</source><translation>范围</translation></message>
<message><source>Rating each member</source><translation>正在评估各构件</translation></message>
<message><source>Rd, damaged</source><translation>Rd，受损状态</translation></message>
<message><source>Re&amp;play the search</source><translation>重放搜索(&amp;P)</translation></message>
<message><source>Re&amp;port…</source><translation>报告(&amp;P)…</translation></message>
<message><source>Reactions</source><translation>支座反力</translation></message>
<message><source>Reactions, displacements and member forces, and the load–displacement curve up to collapse.</source><translation>支座反力、位移、内力及直至倒塌的荷载–位移曲线。</translation></message>
<message><source>Recover</source><translation>恢复</translation></message>
<message><source>Recover unsaved work</source><translation>恢复未保存的工作</translation></message>
<message><source>Rectangle</source><translation>矩形</translation></message>
<message><source>Rectangular plate, clamped</source><translation>固支矩形板</translation></message>
<message><source>Rectangular plate, hinged</source><translation>简支矩形板</translation></message>
<message><source>Redo</source><translation>重做</translation></message>
<message><source>Redundancy</source><translation>冗余度</translation></message>
<message><source>Reference, mm</source><translation>参考，mm</translation></message>
<message><source>Refining the modes on the true yield surfaces</source><translation>正在按真实屈服面修正模式</translation></message>
<message><source>Reinforced concrete beam in bending</source><translation>受弯钢筋混凝土梁</translation></message>
<message><source>Release</source><translation>铰接</translation></message>
<message><source>Released</source><translation>释放</translation></message>
<message><source>Remark</source><translation>备注</translation></message>
<message><source>Remove</source><translation>删除</translation></message>
<message><source>Remove a load test</source><translation>删除荷载试验</translation></message>
<message><source>Remove a sea state</source><translation>删除海况</translation></message>
<message><source>Remove limit state</source><translation>删除极限状态</translation></message>
<message><source>Remove one</source><translation>删除一个</translation></message>
<message><source>Remove this limit state</source><translation>删除此极限状态</translation></message>
<message><source>Remove this test</source><translation>删除此试验</translation></message>
<message><source>Remove variable</source><translation>删除变量</translation></message>
<message><source>Rename limit state</source><translation>重命名极限状态</translation></message>
<message><source>Renewed after</source><translation>取值时段</translation></message>
<message><source>Report with the &amp;working…</source><translation>含计算过程的报告(&amp;W)…</translation></message>
<message><source>Required load factor</source><translation>要求的荷载系数</translation></message>
<message><source>Reset the layo&amp;ut</source><translation>重置布局(&amp;U)</translation></message>
<message><source>Residual strength</source><translation>残余强度</translation></message>
<message><source>Restart, ε</source><translation>重启 ε</translation></message>
<message><source>Result</source><translation>结果</translation></message>
<message><source>Results</source><translation>结果</translation></message>
<message><source>Rf, functionality</source><translation>Rf，使用功能</translation></message>
<message><source>Right within</source><translation>允许误差</translation></message>
<message><source>Right: {0}.</source><translation>正确：{0}。</translation></message>
<message><source>Rigid and axisymmetric elements were read as plain shells.</source><translation>刚性单元和轴对称单元已按普通壳读入。</translation></message>
<message><source>Rise</source><translation>升高</translation></message>
<message><source>Roller</source><translation>滚轴</translation></message>
<message><source>Root radius</source><translation>圆角半径</translation></message>
<message><source>Rotation
rad</source><translation>转角
rad</translation></message>
<message><source>Rotation {0}
rad</source><translation>转角 {0}
rad</translation></message>
<message><source>Row {0}</source><translation>第 {0} 行</translation></message>
<message><source>Row {0}, '{1}', was left out as a total.</source><translation>第 {0} 行“{1}”为合计行，已略过。</translation></message>
<message><source>Ru, ultimate</source><translation>Ru，承载能力</translation></message>
<message><source>Run</source><translation>运行</translation></message>
<message><source>Run a method that gives a probability, to see how that was calculated.</source><translation>运行一种给出概率的方法，即可查看其计算过程。</translation></message>
<message><source>Run every method, and set each beside the checked answer (F6)</source><translation>运行所有方法，并与已校核的结果对照 (F6)</translation></message>
<message><source>Runs a method over a range of one mean, c.o.v. or correlation.</source><translation>在某个均值、变异系数或相关系数的范围内运行一种方法。</translation></message>
<message><source>Runs every method that applies, beside the checked answer.</source><translation>运行所有适用的方法，并与已校核的结果对照。</translation></message>
<message><source>S&amp;witch between Model and Results</source><translation>切换模型与结果(&amp;W)</translation></message>
<message><source>SORM puts a paraboloid in place of the plane. A positive curvature bends it away from the origin.</source><translation>SORM 以抛物面代替平面。正曲率使其向背离原点的方向弯曲。</translation></message>
<message><source>Safety margin  M = {0}</source><translation>安全裕度  M = {0}</translation></message>
<message><source>Samples</source><translation>样本数</translation></message>
<message><source>Samples are projected; red ones failed.</source><translation>样本为投影；红色表示失效。</translation></message>
<message><source>Sampling</source><translation>正在抽样</translation></message>
<message><source>Sampling around the failure paths did not converge, so Pf is from subset simulation.</source><translation>失效路径附近的抽样未收敛，因此 Pf 来自子集模拟。</translation></message>
<message><source>Sampling beyond the limit curve</source><translation>正在极限曲线之外抽样</translation></message>
<message><source>Sampling the formulas</source><translation>正在对公式抽样</translation></message>
<message><source>Sampling the tests</source><translation>正在对试验抽样</translation></message>
<message><source>Sampling the whole period</source><translation>正在对整个基准期抽样</translation></message>
<message><source>Sampling without the evidence</source><translation>正在抽样（不计验证信息）</translation></message>
<message><source>Sampling {0}</source><translation>正在抽样：{0}</translation></message>
<message><source>Sampling: {0} samples</source><translation>正在抽样：{0} 个样本</translation></message>
<message><source>Sampling: {0} second-order analyses</source><translation>正在抽样：{0} 次二阶分析</translation></message>
<message><source>Save &amp;as…</source><translation>另存为(&amp;A)…</translation></message>
<message><source>Save the assignment</source><translation>保存作业题</translation></message>
<message><source>Save the changes to this model?</source><translation>是否保存对此模型的更改？</translation></message>
<message><source>Save the model</source><translation>保存模型</translation></message>
<message><source>Save your homework</source><translation>保存作业</translation></message>
<message><source>Scale</source><translation>尺度参数</translation></message>
<message><source>Scheduler</source><translation>调度器</translation></message>
<message><source>Screening for what was left out</source><translation>正在筛查未考虑的因素</translation></message>
<message><source>Searching for design points</source><translation>正在搜索验算点</translation></message>
<message><source>Searching from the modes that are known</source><translation>正在从已知模式出发搜索</translation></message>
<message><source>Searching: {0} design points</source><translation>正在搜索：{0} 个验算点</translation></message>
<message><source>Searching: {0} faces of the limit state</source><translation>正在搜索：极限状态的 {0} 个面</translation></message>
<message><source>Searching: {0} failure paths</source><translation>正在搜索：{0} 条失效路径</translation></message>
<message><source>Searching: {0} mechanisms</source><translation>正在搜索：{0} 个机构</translation></message>
<message><source>Searching: {0} stages, {1} minimum sets</source><translation>正在搜索：{0} 个阶段，{1} 个最小集</translation></message>
<message><source>Searching: {0} stages, {1} modes</source><translation>正在搜索：{0} 个阶段，{1} 个模式</translation></message>
<message><source>Second order</source><translation>二阶</translation></message>
<message><source>Second-order moments from the compression in {0}, and buckling of the whole, are left out</source><translation>未考虑{0}受压引起的二阶弯矩及整体屈曲</translation></message>
<message><source>Second-order theory</source><translation>二阶理论</translation></message>
<message><source>Second-order theory is for bars and beams; a model with shells must be first-order.</source><translation>二阶理论适用于杆和梁；含壳体的模型必须采用一阶理论。</translation></message>
<message><source>Section</source><translation>截面</translation></message>
<message><source>Section {0} cannot be removed while a member uses it.</source><translation>有构件正在使用截面 {0}，无法删除。</translation></message>
<message><source>Section {0} cannot be removed while member {1} uses it.</source><translation>构件 {1} 正在使用截面 {0}，无法删除。</translation></message>
<message><source>Sections</source><translation>截面</translation></message>
<message><source>See how it fails (F3)</source><translation>查看如何失效 (F3)</translation></message>
<message><source>See the warnings.</source><translation>请查看警告。</translation></message>
<message><source>Seed</source><translation>随机种子</translation></message>
<message><source>Select</source><translation>选择</translation></message>
<message><source>Select &amp;all</source><translation>全选(&amp;A)</translation></message>
<message><source>Select a formula's mode to see the steps to its design point.</source><translation>选择某个公式的模式以查看到达其验算点的各步。</translation></message>
<message><source>Select members in a straight line that meet at nodes which nothing else uses.</source><translation>请选择共线且连接节点别无他用的构件。</translation></message>
<message><source>Select members or nodes first.</source><translation>请先选择构件或节点。</translation></message>
<message><source>Select members that cross without a joint.</source><translation>请选择相交但没有节点的构件。</translation></message>
<message><source>Select the members to split.</source><translation>请选择要分割的构件。</translation></message>
<message><source>Select two or more nodes to merge.</source><translation>请选择两个或更多要合并的节点。</translation></message>
<message><source>Selection</source><translation>选择</translation></message>
<message><source>Selects failure paths by their joint probability, and bounds Pf from above with all that it discards.</source><translation>按联合概率选取失效路径，并计入全部舍弃部分给出 Pf 的上界。</translation></message>
<message><source>Self-weight</source><translation>自重</translation></message>
<message><source>Self-weight is on, but the section '{0}' has no 'unit_weight'.</source><translation>已启用自重，但截面“{0}”没有重度（“unit_weight”）。</translation></message>
<message><source>Self-weight of concrete</source><translation>混凝土自重</translation></message>
<message><source>Self-weight of rolled steel</source><translation>轧制钢材自重</translation></message>
<message><source>Self-weight of timber</source><translation>木材自重</translation></message>
<message><source>Service
years</source><translation>使用年限
年</translation></message>
<message><source>Set the effective length</source><translation>设置计算长度</translation></message>
<message><source>Set the load</source><translation>设置荷载</translation></message>
<message><source>Set the target</source><translation>设置目标</translation></message>
<message><source>Settlement of {0}</source><translation>{0}的沉降</translation></message>
<message><source>Shakedown</source><translation>安定</translation></message>
<message><source>Shakedown needs a load that varies: give at least one load a range.</source><translation>安定分析需要变化的荷载：请至少为一个荷载设置范围。</translation></message>
<message><source>Shakedown needs a structure, and this model has only formulas.</source><translation>安定分析需要结构，而此模型只有公式。</translation></message>
<message><source>Shakedown of a shell needs from 1 to {0} variables whose loads have a range.</source><translation>壳体安定分析需要 1 至 {0} 个带荷载范围的变量。</translation></message>
<message><source>Shape</source><translation>形状</translation></message>
<message><source>Shape p</source><translation>形状 p</translation></message>
<message><source>Shape q</source><translation>形状 q</translation></message>
<message><source>Share</source><translation>占比</translation></message>
<message><source>Shares each stage's probability among the faces of its safe set, and moves the mean to each failure point.</source><translation>将每个阶段的概率分配到安全域的各个面，并把均值移至各失效点。</translation></message>
<message><source>Sharing</source><translation>共用方式</translation></message>
<message><source>Shear force</source><translation>剪力</translation></message>
<message><source>Shell {0}</source><translation>壳体 {0}</translation></message>
<message><source>Shell {0} has a cell at node '{1}', which does not exist.</source><translation>壳体 {0} 的单元引用了不存在的节点“{1}”。</translation></message>
<message><source>Shells</source><translation>壳体</translation></message>
<message><source>Shift in x</source><translation>x 向位移</translation></message>
<message><source>Shift in y</source><translation>y 向位移</translation></message>
<message><source>Shift in z</source><translation>z 向位移</translation></message>
<message><source>Show the program's results beside it</source><translation>同时显示程序的结果</translation></message>
<message><source>Show the solution</source><translation>显示解答</translation></message>
<message><source>Show this at the start</source><translation>启动时显示</translation></message>
<message><source>Side</source><translation>侧视</translation></message>
<message><source>Sideways collapse</source><translation>侧向破坏</translation></message>
<message><source>Significance, ε₃</source><translation>显著性 ε₃</translation></message>
<message><source>Simple bounds</source><translation>简单界限</translation></message>
<message><source>Skipped: {0}.</source><translation>已跳过：{0}。</translation></message>
<message><source>Slope, m</source><translation>斜率 m</translation></message>
<message><source>Slow</source><translation>慢速</translation></message>
<message><source>Snow on the ground, largest in a year</source><translation>地面雪压，年最大值</translation></message>
<message><source>Snow, largest in 50 years</source><translation>雪荷载，50 年最大值</translation></message>
<message><source>So few results, so far apart, leave the strength all but unknown: add more of them.</source><translation>结果太少且过于分散，几乎无法确定抗力：请补充更多结果。</translation></message>
<message><source>Source: {0}</source><translation>来源：{0}</translation></message>
<message><source>Source: {0}.</source><translation>来源：{0}。</translation></message>
<message><source>Span</source><translation>跨度</translation></message>
<message><source>Spee&amp;d</source><translation>速度(&amp;D)</translation></message>
<message><source>Split</source><translation>分割</translation></message>
<message><source>Split &amp;here</source><translation>在此分割(&amp;H)</translation></message>
<message><source>Spring</source><translation>弹簧</translation></message>
<message><source>Spring, x</source><translation>弹簧 x</translation></message>
<message><source>Spring, y</source><translation>弹簧 y</translation></message>
<message><source>Spring, ↺</source><translation>弹簧 ↺</translation></message>
<message><source>Start</source><translation>始端</translation></message>
<message><source>Start from a template</source><translation>从模板开始</translation></message>
<message><source>Start here</source><translation>从这里开始</translation></message>
<message><source>Starting from the modes</source><translation>正在从各模式出发</translation></message>
<message><source>Static bound, all fields together</source><translation>静力界限，全部内力场</translation></message>
<message><source>Static bound, as published</source><translation>静力界限，按原文</translation></message>
<message><source>Static bound, optimised</source><translation>静力界限，优化后</translation></message>
<message><source>Static, at the means</source><translation>静力（均值）</translation></message>
<message><source>Static-theorem bound</source><translation>静力定理界限</translation></message>
<message><source>Steel member in tension</source><translation>受拉钢构件</translation></message>
<message><source>Steel yield stress, flanges of rolled shapes</source><translation>钢材屈服应力，轧制型钢翼缘</translation></message>
<message><source>Steel's modulus of elasticity</source><translation>钢材弹性模量</translation></message>
<message><source>Step</source><translation>步</translation></message>
<message><source>Step forward, or click an element to make it fail.</source><translation>前进一步，或单击某个单元使其失效。</translation></message>
<message><source>Step {0}</source><translation>第 {0} 步</translation></message>
<message><source>Step {0} of {1}</source><translation>第 {0}/{1} 步</translation></message>
<message><source>Step {0} of {1}, collapse: the structure is unstable before a mechanism is complete.</source><translation>第 {0}/{1} 步，倒塌：机构尚未形成，结构已失稳。</translation></message>
<message><source>Stop where every combination raises β by more than this.</source><translation>当所有组合使 β 的增量都超过此值时停止。</translation></message>
<message><source>Stop, and keep the tree so far (Shift+F5)</source><translation>停止并保留当前的失效树 (Shift+F5)</translation></message>
<message><source>Stopping, ε₂</source><translation>终止 ε₂</translation></message>
<message><source>Strength
left</source><translation>剩余
承载力</translation></message>
<message><source>Strength and load, written three ways</source><translation>抗力与荷载的三种写法</translation></message>
<message><source>Strength with member {0} damaged</source><translation>构件 {0} 受损时的承载力</translation></message>
<message><source>Strength without it</source><translation>去除后的承载力</translation></message>
<message><source>Strength without member {0}</source><translation>去除构件 {0} 后的承载力</translation></message>
<message><source>Strengths</source><translation>抗力</translation></message>
<message><source>StructRel ended with unsaved changes to {0} ({1}).</source><translation>StructRel 退出时 {0} 有未保存的更改（{1}）。</translation></message>
<message><source>StructRel manual</source><translation>StructRel 手册</translation></message>
<message><source>StructRel met a fault of its own.</source><translation>StructRel 发生内部错误。</translation></message>
<message><source>StructRel models (*.json);;All files (*)</source><translation>StructRel 模型 (*.json);;所有文件 (*)</translation></message>
<message><source>StructRel report</source><translation>StructRel 报告</translation></message>
<message><source>StructRel {0}

System reliability of structures.</source><translation>StructRel {0}

结构体系可靠度分析。</translation></message>
<message><source>StructRel {0}, with the method {1} and the options {2}.</source><translation>StructRel {0}，方法为 {1}，选项为 {2}。</translation></message>
<message><source>Structure</source><translation>结构</translation></message>
<message><source>Student</source><translation>学生</translation></message>
<message><source>Subset simulation {0} of {1}</source><translation>子集模拟 {0}/{1}</translation></message>
<message><source>Successive damage</source><translation>逐级损伤</translation></message>
<message><source>Sudden bowing under compression, of one member or of the whole structure</source><translation>单个构件或整个结构在受压时突然弯曲</translation></message>
<message><source>Sum of all paths (PfU²)</source><translation>全部路径之和 (PfU²)</translation></message>
<message><source>Sum of first failures (PfU¹)</source><translation>首次失效之和 (PfU¹)</translation></message>
<message><source>Sum of the mechanisms</source><translation>各机构之和</translation></message>
<message><source>Sum of the mechanisms 8.47×10⁻³</source><translation>各机构之和 8.47×10⁻³</translation></message>
<message><source>Sum of the paths</source><translation>各路径之和</translation></message>
<message><source>Summing every path</source><translation>正在对所有路径求和</translation></message>
<message><source>Support</source><translation>支座</translation></message>
<message><source>Survived test {0}</source><translation>已通过的试验 {0}</translation></message>
<message><source>Survived tests</source><translation>已通过的试验</translation></message>
<message><source>Sway</source><translation>侧倾</translation></message>
<message><source>Sway imperfection</source><translation>初始侧倾</translation></message>
<message><source>Sway portal</source><translation>有侧移门式刚架</translation></message>
<message><source>Sweep</source><translation>扫描</translation></message>
<message><source>System factor φs</source><translation>体系系数 φs</translation></message>
<message><source>System's
importance</source><translation>体系
重要性</translation></message>
<message><source>System's
∂β/∂dev.</source><translation>体系
∂β/∂标准差</translation></message>
<message><source>System's
∂β/∂mean</source><translation>体系
∂β/∂均值</translation></message>
<message><source>S–N curve</source><translation>S–N 曲线</translation></message>
<message><source>Table</source><translation>表格</translation></message>
<message><source>Table of results</source><translation>结果表</translation></message>
<message><source>Tables</source><translation>表格</translation></message>
<message><source>Tables of the model (F4)</source><translation>模型表格 (F4)</translation></message>
<message><source>Target c.o.v.</source><translation>目标变异系数</translation></message>
<message><source>Target β</source><translation>目标 β</translation></message>
<message><source>Target β of the codes</source><translation>规范的目标 β</translation></message>
<message><source>Temperature</source><translation>温度</translation></message>
<message><source>Temperature and lack of fit grow in proportion with the other loads, and are not applied before them.</source><translation>温度和制造误差与其他荷载按比例增长，而非预先施加。</translation></message>
<message><source>Temperature and lack of fit move first yield, but to first order not the collapse of a ductile model.</source><translation>温度和制造误差影响初始屈服，但在一阶理论下不影响延性模型的倒塌。</translation></message>
<message><source>Temperature of {0}</source><translation>{0}的温度</translation></message>
<message><source>Ten-minute tutorial</source><translation>十分钟教程</translation></message>
<message><source>Tension</source><translation>受拉</translation></message>
<message><source>Text</source><translation>文本</translation></message>
<message><source>Text of the selected question</source><translation>所选题目的文本</translation></message>
<message><source>That does not work</source><translation>无法执行</translation></message>
<message><source>That field needs a number.</source><translation>该栏需要填写数字。</translation></message>
<message><source>That figure is of another mode: {0}.</source><translation>这是另一个模式的值：{0}。</translation></message>
<message><source>That figure is of the whole system, and not the one that is asked for.</source><translation>这是整个体系的值，不是所问的值。</translation></message>
<message><source>That folder has tables of the same names. Replace them?</source><translation>该文件夹中有同名表格。是否替换？</translation></message>
<message><source>That is 100 times too small. A fraction needs no sign %.</source><translation>小了 100 倍。小数形式不需要加 %。</translation></message>
<message><source>That is a percentage. Add the sign %, or divide by 100.</source><translation>这是百分数。请加上 % 或除以 100。</translation></message>
<message><source>That is a way to fail too, but not the one that is asked for.</source><translation>这也是一种失效方式，但不是所问的那种。</translation></message>
<message><source>That is close. Keep more digits, on the way and in the answer.</source><translation>很接近了。计算过程和答案中请多保留几位有效数字。</translation></message>
<message><source>That is the direction cosine α. The share is its square.</source><translation>这是方向余弦 α。占比是它的平方。</translation></message>
<message><source>That is the likeliest mode alone. The system fails if any mode occurs.</source><translation>这只是最可能的模式。任一模式发生，体系即失效。</translation></message>
<message><source>That is the mean strength over the mean load. It takes no account of the scatter.</source><translation>这是平均抗力与平均荷载之比，未考虑离散性。</translation></message>
<message><source>That is the probability of failure. The question asks for β, and Pf = Φ(−β).</source><translation>这是失效概率。题目问的是 β，而 Pf = Φ(−β)。</translation></message>
<message><source>That is the probability of the opposite, 1 − Pf. Take Φ(−β), and not Φ(β).</source><translation>这是对立事件的概率 1 − Pf。应取 Φ(−β) 而非 Φ(β)。</translation></message>
<message><source>That is the β in the intact structure, before any failure.</source><translation>这是尚未发生任何失效时完好结构中的 β。</translation></message>
<message><source>That is twice too much. Did you count both tails? Only one of them fails.</source><translation>大了一倍。是否把两侧尾部都算上了？只有一侧失效。</translation></message>
<message><source>That is {0} times the Pf of {1}. Shared strengths keep it below the ratio of the years.</source><translation>这是 {1} Pf 的 {0} 倍。由于抗力不变，该倍数低于年数之比。</translation></message>
<message><source>That is β. The question asks for the probability, which is Φ(−β).</source><translation>这是 β。题目问的是概率，即 Φ(−β)。</translation></message>
<message><source>That point is too far away.</source><translation>该点太远。</translation></message>
<message><source>That takes the listed modes as planes. The sampled Pf is {0}, with a c.o.v. of {1}.</source><translation>以上将所列模式视为平面。抽样所得 Pf 为 {0}，变异系数为 {1}。</translation></message>
<message><source>That takes the listed modes as planes. This method's own figure is {0}.</source><translation>以上将所列模式视为平面。本方法自身的结果为 {0}。</translation></message>
<message><source>That takes the modes for independent. You have left out their correlation.</source><translation>这是把各模式当作相互独立，遗漏了它们的相关性。</translation></message>
<message><source>That unloads {0}.</source><translation>这使{0}卸载。</translation></message>
<message><source>That value is a plain number, without a unit such as '{0}'.</source><translation>该值为无量纲数，不带“{0}”之类的单位。</translation></message>
<message><source>That value was not taken</source><translation>该值未被接受</translation></message>
<message><source>That would make more than {0} members.</source><translation>这样会超过 {0} 个构件。</translation></message>
<message><source>The 'up' of member {0} must not lie along it, or nearly so.</source><translation>构件 {0} 的“up”不得与其轴线平行或接近平行。</translation></message>
<message><source>The Dask scheduler and its workers need the same StructRel as this machine.</source><translation>Dask 调度器及其工作进程须使用与本机相同的 StructRel。</translation></message>
<message><source>The Dask scheduler at '{0}' has no workers; start some with `dask worker {1}`.</source><translation>“{0}”处的 Dask 调度器没有工作进程；请用 `dask worker {1}` 启动。</translation></message>
<message><source>The Dask scheduler at '{0}' stopped during the run.</source><translation>“{0}”处的 Dask 调度器在运行中停止。</translation></message>
<message><source>The NCHRP ratios raise {0} as the live load, and hold every other load at its mean.</source><translation>NCHRP 比值以 {0} 作为活荷载增大，其他荷载保持均值。</translation></message>
<message><source>The address of a Dask scheduler that shares the work instead.</source><translation>改由 Dask 调度器分配任务时的地址。</translation></message>
<message><source>The analysis of a shell</source><translation>壳体分析</translation></message>
<message><source>The analysis stopped unexpectedly, perhaps for lack of memory; your drawing is as it was.</source><translation>分析意外停止，可能是内存不足；您的图形未受影响。</translation></message>
<message><source>The answer is {0}.</source><translation>答案是 {0}。</translation></message>
<message><source>The area of a cross-section</source><translation>截面面积</translation></message>
<message><source>The areas in the group {0} differ too much for one factor to bring all within its bounds.</source><translation>分组 {0} 内的面积相差过大，无法用同一系数使其都落在界限内。</translation></message>
<message><source>The assignment needs a title.</source><translation>作业需要标题。</translation></message>
<message><source>The audit checked {0} samples and found {1} that the search had missed.</source><translation>校核检查了 {0} 个样本，发现 {1} 个被搜索遗漏。</translation></message>
<message><source>The average of the classical bounds. Correlation along a path is ignored, so neither is a bound on the probability of {0}.</source><translation>经典界限的平均值。由于忽略了路径上的相关性，二者都不是{0}概率的界限。</translation></message>
<message><source>The average value of a variable</source><translation>变量的平均值</translation></message>
<message><source>The axial force in {0} is left out, which lowers the plastic moment, to zero at the squash load</source><translation>未考虑{0}的轴力；轴力会降低塑性弯矩，达到全截面屈服轴力时降为零</translation></message>
<message><source>The axial force that satisfies eq. 13, where B₀ is the member's greatest moment in the intact structure.</source><translation>满足式 13 的轴力，其中 B₀ 为完好结构中该构件的最大弯矩。</translation></message>
<message><source>The axial forces now do more work on a further deflection than the stiffness that is left can absorb, so the load path has its peak.</source><translation>此时轴力在进一步变形上所做的功超过剩余刚度所能吸收的功，荷载路径达到峰值。</translation></message>
<message><source>The best of the stages is {0}.</source><translation>最佳的阶段是{0}。</translation></message>
<message><source>The branch must be narrower than the pipe and rise above it, and the pipe over twice as long as the branch is wide.</source><translation>支管须比主管细且高出主管，主管长度须大于支管宽度的两倍。</translation></message>
<message><source>The buckling length about the weak axis over the member's length. In a plane model, buckling out of the plane is checked only if this is set.</source><translation>绕弱轴的计算长度与构件长度之比。平面模型中，只有设置此项才验算平面外屈曲。</translation></message>
<message><source>The buckling length over the member's length.</source><translation>计算长度与构件长度之比。</translation></message>
<message><source>The c.o.v. is the middle of the code's range.</source><translation>变异系数取规范范围的中值。</translation></message>
<message><source>The capacity of member {0} is Wpl times a stress, but its section has no Wpl.</source><translation>构件 {0} 的承载力为 Wpl 乘以应力，但其截面没有 Wpl。</translation></message>
<message><source>The capacity then follows the section.</source><translation>承载力将随截面变化。</translation></message>
<message><source>The capacity {0} of member {1} has a negative mean; give its magnitude.</source><translation>构件 {1} 的承载力 {0} 均值为负；请给出其绝对值。</translation></message>
<message><source>The cell of shell {0} at nodes {1} {2}.</source><translation>壳体 {0} 在节点 {1} 处的单元{2}。</translation></message>
<message><source>The clipboard holds no part of a drawing: copy members or nodes first.</source><translation>剪贴板中没有图形：请先复制构件或节点。</translation></message>
<message><source>The coefficient of variation: deviation / |mean|, so 0.1 is 10%.</source><translation>变异系数：标准差 / |均值|，0.1 即 10%。</translation></message>
<message><source>The coefficient of variation: the deviation over the mean</source><translation>变异系数：标准差与均值之比</translation></message>
<message><source>The collection otbenchmark</source><translation>otbenchmark 算例集</translation></message>
<message><source>The copied block is wider than the {0} columns from here on.</source><translation>复制的区域比从此处起的 {0} 列更宽。</translation></message>
<message><source>The correlation of any two copies.</source><translation>任意两个副本之间的相关系数。</translation></message>
<message><source>The correlation of {0} and {1} is given twice, as {2} and {3}.</source><translation>{0} 与 {1} 的相关系数给出了两次：{2} 和 {3}。</translation></message>
<message><source>The correlation's term has the wrong sign. It takes the sign of a₁·a₂·ρ.</source><translation>相关项的符号错了，应与 a₁·a₂·ρ 同号。</translation></message>
<message><source>The correlations between {0} contradict each other: no variables can have them all.</source><translation>{0} 之间的相关系数相互矛盾：不可能同时成立。</translation></message>
<message><source>The correlations of the ticked modes</source><translation>所勾选模式的相关系数</translation></message>
<message><source>The critical load by eigenvalue and by second-order analysis, the limit curve, and β against buckling.</source><translation>由特征值和二阶分析求临界荷载、极限曲线及抗屈曲的 β。</translation></message>
<message><source>The curve g = 0 is drawn here once the formulas and their variables have no mistake.</source><translation>公式及其变量无误后，将在此绘出曲线 g = 0。</translation></message>
<message><source>The deflected shape</source><translation>变形图</translation></message>
<message><source>The deflected shape, exaggerated.</source><translation>变形图（已放大）。</translation></message>
<message><source>The depth at which the member breaks.</source><translation>构件断裂时的裂纹深度。</translation></message>
<message><source>The depth of the crack at the start.</source><translation>裂纹的初始深度。</translation></message>
<message><source>The design point</source><translation>验算点</translation></message>
<message><source>The design point and the factors are those of the likeliest mode, to first order.</source><translation>验算点和各系数对应最可能的模式（一次近似）。</translation></message>
<message><source>The design point and the factors leave the evidence out.</source><translation>验算点和各系数未计入验证信息。</translation></message>
<message><source>The design weighs {0}, with {1} in the model as it stands.</source><translation>该设计重 {0}，在当前模型中 {1}。</translation></message>
<message><source>The design weighs {0}, with {1}.</source><translation>该设计重 {0}，{1}。</translation></message>
<message><source>The digits are right, but the power of ten is not.</source><translation>数字正确，但数量级不对。</translation></message>
<message><source>The direction in which a positive sway leans.</source><translation>正侧倾的方向。</translation></message>
<message><source>The displacement of any node that ends the structure's use, for R_f. By default span/100.</source><translation>使结构丧失使用功能的节点位移，用于 R_f。默认为跨度/100。</translation></message>
<message><source>The distance between the section's faces whose temperatures differ. Empty for that of its shape.</source><translation>截面上存在温差的两表面之间的距离。留空则按其形状取值。</translation></message>
<message><source>The distance from the member's start.</source><translation>到构件始端的距离。</translation></message>
<message><source>The drawing has more than {0} entities, or blocks within themselves.</source><translation>图形的实体超过 {0} 个，或有块嵌套自身。</translation></message>
<message><source>The drawing is too large in that unit.</source><translation>采用该单位时图形过大。</translation></message>
<message><source>The elastic constants matter only for shakedown and for displacements.</source><translation>弹性常数只影响安定分析和位移。</translation></message>
<message><source>The elastic response and the load factor at collapse, with every variable at its mean.</source><translation>各变量取均值时的弹性响应和倒塌荷载系数。</translation></message>
<message><source>The elastic response and the peak of the load path on the deflected structure, with every variable at its mean.</source><translation>各变量取均值时，变形后结构的弹性响应及荷载路径的峰值。</translation></message>
<message><source>The entry 'units'</source><translation>条目“units”</translation></message>
<message><source>The error of the shell's mesh is not estimated beside formulas; analyse the shell alone for that.</source><translation>含公式时不估计壳体的网格误差；如有需要请单独分析壳体。</translation></message>
<message><source>The estimates follow the modes that are ticked. This box ticks all or none.</source><translation>估计值按勾选的模式计算。此框用于全选或全不选。</translation></message>
<message><source>The event-to-event analysis did not end; check for stiffnesses of wildly different sizes.</source><translation>逐步分析未能结束；请检查刚度是否相差悬殊。</translation></message>
<message><source>The event-to-event analysis of {0} samples did not end; they were counted as collapse.</source><translation>{0} 个样本的逐步分析未能结束，已按倒塌计。</translation></message>
<message><source>The evidence S, that the structure survived, rules out the weakest structures:</source><translation>验证信息 S（结构未失效）排除了最弱的那些结构：</translation></message>
<message><source>The evidence gives no value for {0}, so a random one was assumed for that time; give 0 for a load that did not act.</source><translation>验证信息未给出 {0} 的值，当时按随机值处理；未作用的荷载请填 0。</translation></message>
<message><source>The evidence names the variable '{0}', which is not defined.</source><translation>验证信息引用了未定义的变量“{0}”。</translation></message>
<message><source>The evidence takes Pf from {0} to {1}. The chance of failing in it was {2}.</source><translation>验证信息使 Pf 由 {0} 变为 {1}。验证过程中失效的概率为 {2}。</translation></message>
<message><source>The exponent of the S–N curve, or of Paris's law.</source><translation>S–N 曲线或 Paris 公式的指数。</translation></message>
<message><source>The factor on all loads at which the elastic structure buckles, by {0}, times the model uncertainty.</source><translation>按{0}求得的弹性结构屈曲荷载系数，乘以模型不确定性。</translation></message>
<message><source>The factor φs on the members' resistance with which a design has just the redundancy that NCHRP Report 406 asks for</source><translation>使设计恰好具有 NCHRP 406 报告所要求冗余度的构件抗力系数 φs</translation></message>
<message><source>The factors are approximate: they come from Turkstra's load cases, each calibrated by itself, with a Gumbel distribution fitted to each largest value.</source><translation>各系数为近似值：来自分别校准的 Turkstra 荷载工况，各最大值均拟合为耿贝尔分布。</translation></message>
<message><source>The failure tree</source><translation>失效树</translation></message>
<message><source>The failure tree has passed the limit of {0} nodes; lower the budget.</source><translation>失效树已超过 {0} 个节点的上限；请降低计算量上限。</translation></message>
<message><source>The fatigue life over the service life, by Miner's sum (eq. 6, 7 and 9).</source><translation>按 Miner 累积损伤求得的疲劳寿命与使用年限之比（式 6、7、9）。</translation></message>
<message><source>The fewest, {0}, got {1} right: {2}</source><translation>答对人数最少（{0}）的是 {1}：{2}</translation></message>
<message><source>The figure is below the target of β = {0}.</source><translation>结果低于目标 β = {0}。</translation></message>
<message><source>The figure reaches the target of β = {0}, but that is not confirmed.</source><translation>结果达到目标 β = {0}，但未经确认。</translation></message>
<message><source>The figures are those of this mesh of {0} cells. {1} the true β is about {2} to {3}, which the standard error does not include.</source><translation>结果对应当前 {0} 个单元的网格。{1}真实 β 约为 {2} 至 {3}，标准误差未包含此项。</translation></message>
<message><source>The figures are those of this mesh of {0} cells; a finer one shows its error.</source><translation>结果对应当前 {0} 个单元的网格；加密网格可显示其误差。</translation></message>
<message><source>The file</source><translation>文件</translation></message>
<message><source>The file has no end mark, so it may be cut short.</source><translation>文件没有结束标记，可能不完整。</translation></message>
<message><source>The file is damaged, and a part of it may be missing.</source><translation>文件已损坏，可能缺少部分内容。</translation></message>
<message><source>The file states no unit: check this one.</source><translation>文件未注明单位：请核对。</translation></message>
<message><source>The first-order reliability method, which replaces a limit state by its tangent at the design point</source><translation>一次可靠度方法，以验算点处的切平面代替极限状态面</translation></message>
<message><source>The force per length at which the shell yields.</source><translation>壳体屈服时单位长度上的力。</translation></message>
<message><source>The force that a failed element goes on exerting on the rest</source><translation>失效单元继续作用于其余部分的力</translation></message>
<message><source>The fraction of the time that it lasts.</source><translation>其持续时间所占比例。</translation></message>
<message><source>The frame can sway, so the effective length of 1 in {0} is too short for buckling, and leaves out second-order moments</source><translation>框架有侧移，{0}的计算长度系数取 1 偏小，且未计入二阶弯矩</translation></message>
<message><source>The frame can sway, so the effective length of 1 in {0} is too short, though the right one would change β little.</source><translation>框架有侧移，{0}的计算长度系数取 1 偏小，但取正确值对 β 影响不大。</translation></message>
<message><source>The gradebook is {0}.</source><translation>成绩册为 {0}。</translation></message>
<message><source>The imperfection was not read.</source><translation>未读取初始缺陷。</translation></message>
<message><source>The imperfection: how far its middle is off the straight line.</source><translation>初始缺陷：中点偏离直线的距离。</translation></message>
<message><source>The intact structure</source><translation>完好结构</translation></message>
<message><source>The key '{0}' is given twice for '{1}'.</source><translation>“{1}”的键“{0}”出现两次。</translation></message>
<message><source>The key '{0}' is given twice in one object.</source><translation>键“{0}”在同一对象中出现两次。</translation></message>
<message><source>The language changes when you next start StructRel.</source><translation>语言将在下次启动 StructRel 时更改。</translation></message>
<message><source>The last open branches were discarded together: by the static theorem, they add less than {0} of what the selected mechanisms give.</source><translation>最后的未展开分支被一并舍弃：根据静力定理，其贡献小于所选机构的 {0}。</translation></message>
<message><source>The lean as a slope, such as 0.005 for 1/200. A variable with a mean of 0 leans either way.</source><translation>以斜率表示的侧倾，如 1/200 写作 0.005。均值为 0 的变量可向两侧倾斜。</translation></message>
<message><source>The lesson asks for '{0}', but the result has only {1} there.</source><translation>课程要求“{0}”，但结果在该处只有 {1}。</translation></message>
<message><source>The lesson calculates with '{0}', which is no number.</source><translation>课程计算中用到的“{0}”不是数字。</translation></message>
<message><source>The lesson's answer '{0}' is neither a finite number nor names.</source><translation>课程的答案“{0}”既不是有限数也不是名称。</translation></message>
<message><source>The likeliest first failure: {0}</source><translation>最可能的首次失效：{0}</translation></message>
<message><source>The likeliest mechanism also governs at the means: {0}.</source><translation>最可能的机构在均值处也起控制作用：{0}。</translation></message>
<message><source>The likeliest mechanism is {0}; at the means another governs, {1}.</source><translation>最可能的机构是 {0}；均值处起控制作用的是另一个：{1}。</translation></message>
<message><source>The likeliest mode</source><translation>最可能的模式</translation></message>
<message><source>The likeliest open path is followed next, and this one has {0}.</source><translation>接下来追踪最可能的未完成路径，本路径为 {0}。</translation></message>
<message><source>The likeliest path alone, and all paths as if independent: 1 − Π (1 − P).</source><translation>仅取最可能的路径，以及视各路径相互独立：1 − Π (1 − P)。</translation></message>
<message><source>The likeliest point of a limit state, and a variable's value there</source><translation>极限状态面上最可能的点，以及变量在该点的值</translation></message>
<message><source>The likeliest that was missed is {0}, with β = {1}.</source><translation>遗漏的模式中最可能的是 {0}，β = {1}。</translation></message>
<message><source>The limit state has no curvature at this point, so SORM gives the same β.</source><translation>极限状态在该点曲率为零，因此 SORM 给出相同的 β。</translation></message>
<message><source>The limit state is not smooth at this point, so it has no curvatures.</source><translation>极限状态在该点不光滑，因此没有曲率。</translation></message>
<message><source>The limit, less what the scatter of E, A and I adds to the elastic deflection.</source><translation>限值减去 E、A、I 的离散性引起的弹性挠度增量。</translation></message>
<message><source>The listed modes together</source><translation>所列模式的组合</translation></message>
<message><source>The load at which the amplified bow makes a hinge in the middle, over the model uncertainty.</source><translation>放大后的初弯曲使跨中形成塑性铰时的荷载，除以模型不确定性。</translation></message>
<message><source>The load factor</source><translation>荷载系数</translation></message>
<message><source>The load factor at the means is {0}.</source><translation>均值处的荷载系数为 {0}。</translation></message>
<message><source>The load factor without a member, over that of the intact structure</source><translation>去除某构件后与完好结构的荷载系数之比</translation></message>
<message><source>The load is its components times this variable.</source><translation>荷载等于其各分量乘以此变量。</translation></message>
<message><source>The load on {0} cannot be extruded: only forces and uniform line loads can.</source><translation>{0}上的荷载无法拉伸：只有集中力和均布线荷载可以。</translation></message>
<message><source>The load on {0} uses the variable '{1}', which is not defined.</source><translation>{0}上的荷载使用了未定义的变量“{1}”。</translation></message>
<message><source>The load path has its peak at a factor of {0}, where the last element fails.</source><translation>荷载路径在系数 {0} 处达到峰值，此时最后一个单元失效。</translation></message>
<message><source>The load path has its peak at a factor of {0}, where the structure loses its stiffness.</source><translation>荷载路径在系数 {0} 处达到峰值，此时结构丧失刚度。</translation></message>
<message><source>The load path has its peak at a factor of {0}: the structure is then unstable, before any mechanism is complete.</source><translation>荷载路径在系数 {0} 处达到峰值：此时机构尚未形成，结构已失稳。</translation></message>
<message><source>The load path has no peak: at the factor {0} a slope or a strain passes {1}, which counts as collapse.</source><translation>荷载路径没有峰值：系数为 {0} 时转角或应变超过 {1}，按倒塌计。</translation></message>
<message><source>The load that a lattice column with bowed chords carries (eq. 14), over the model uncertainty.</source><translation>分肢有初弯曲的格构柱的承载力（式 14），除以模型不确定性。</translation></message>
<message><source>The loads cannot make any mechanism form: the structure cannot collapse.</source><translation>荷载不能使任何机构形成：结构不会倒塌。</translation></message>
<message><source>The loss of member {0} alone is collapse under the mean loads.</source><translation>在平均荷载下，仅构件 {0} 缺失即导致倒塌。</translation></message>
<message><source>The margin against the one random variable. It fails below the red line.</source><translation>安全裕度随唯一随机变量的变化。红线以下为失效。</translation></message>
<message><source>The margin is flat or undefined at the means, so this method gives no β.</source><translation>安全裕度在均值处梯度为零或无定义，此方法给不出 β。</translation></message>
<message><source>The margins are curved in the normalized space, so this is a first-order figure, and no bound is proved.</source><translation>安全裕度在标准正态空间中是曲面，因此这是一次近似值，界限未经证明。</translation></message>
<message><source>The mean follows from this value and the spread.</source><translation>均值由此值和离散程度确定。</translation></message>
<message><source>The mean is fy exp(1.75 × 0.07) − 20 MPa, where 1.75 is the middle of the code's range.</source><translation>均值为 fy exp(1.75 × 0.07) − 20 MPa，其中 1.75 为规范范围的中值。</translation></message>
<message><source>The mean-value first-order second-moment method. It makes a margin linear at the means, so its β depends on how the margin is written</source><translation>均值一次二阶矩法（中心点法）。它在均值处将安全裕度线性化，因此 β 与写法有关</translation></message>
<message><source>The mechanism</source><translation>机构</translation></message>
<message><source>The mechanisms' own probabilities, added.</source><translation>各机构自身概率之和。</translation></message>
<message><source>The medians themselves fail, so β is negative.</source><translation>中位数处即已失效，因此 β 为负。</translation></message>
<message><source>The members' stiffnesses differ too much; check E, A and I against the units.</source><translation>构件刚度相差过大；请核对 E、A、I 的单位。</translation></message>
<message><source>The mesh has {0} triangles, four for each quadrilateral, and the limit is {1}.</source><translation>网格有 {0} 个三角形（每个四边形计四个），而上限为 {1}。</translation></message>
<message><source>The method collapse gives the second-order one.</source><translation>“倒塌”方法可给出二阶结果。</translation></message>
<message><source>The method collapse gives {0} {1}.</source><translation>“倒塌”方法给出 {0}（{1}）。</translation></message>
<message><source>The method found this mode directly, and lists its failures in a likely order.</source><translation>该方法直接找到此模式，并按可能的顺序列出各次失效。</translation></message>
<message><source>The method of fundamental mechanisms</source><translation>基本机构法</translation></message>
<message><source>The method stopped at its budget.</source><translation>该方法达到计算量上限而停止。</translation></message>
<message><source>The method whose β is to meet the target, with its defaults.</source><translation>其 β 须达到目标的方法（取默认设置）。</translation></message>
<message><source>The method {0} has no failure tree to write.</source><translation>方法 {0} 没有可导出的失效树。</translation></message>
<message><source>The method {0} has no option '{1}'; it takes {2}.</source><translation>方法 {0} 没有选项“{1}”；可用选项为 {2}。</translation></message>
<message><source>The method {0} is for a structure alone, and cannot take a limit state that is a formula ({1}); use collapse, design-points or simulation.</source><translation>方法 {0} 只适用于结构，不能处理公式形式的极限状态（{1}）；请用“倒塌”“验算点”或“蒙特卡罗”。</translation></message>
<message><source>The method, with its defaults: collapse, unzipping, mechanisms or design-points.</source><translation>所用方法（取默认设置）：倒塌、β 约界法、机构或验算点。</translation></message>
<message><source>The methods compared</source><translation>各方法的比较</translation></message>
<message><source>The model</source><translation>模型</translation></message>
<message><source>The model file holds {0} more.</source><translation>模型文件中另有 {0} 个。</translation></message>
<message><source>The model has changed.</source><translation>模型已更改。</translation></message>
<message><source>The model has no members: draw a bar or a beam first.</source><translation>模型没有构件：请先绘制杆或梁。</translation></message>
<message><source>The model has no variable '{0}'.</source><translation>模型中没有变量“{0}”。</translation></message>
<message><source>The model has {0} {1}, and the limit is {2}.</source><translation>模型有 {0} {1}，而上限为 {2}。</translation></message>
<message><source>The model has {0} {1}; beyond {2}, only the probability of collapse of a ductile frame with normal variables can be worked out, in first-order theory.</source><translation>模型有 {0} 个{1}；超过 {2} 时，只能按一阶理论计算变量为正态分布的延性框架的倒塌概率。</translation></message>
<message><source>The model uncertainty of Bcr.</source><translation>Bcr 的模型不确定性。</translation></message>
<message><source>The model uncertainty of Pcr.</source><translation>Pcr 的模型不确定性。</translation></message>
<message><source>The model uncertainty of the Euler load.</source><translation>欧拉荷载的模型不确定性。</translation></message>
<message><source>The model uncertainty of the interaction curve.</source><translation>相关曲线的模型不确定性。</translation></message>
<message><source>The model's {0} ({1}) were replaced by those of the table ({2}).</source><translation>模型的{0}（{1}）已被表格中的（{2}）替换。</translation></message>
<message><source>The modes overlap, since they share loads and strengths. Their union counts each overlap once:</source><translation>各模式共用荷载和抗力，因而相互重叠。其并集对每处重叠只计一次：</translation></message>
<message><source>The modes, the importances and the screening are {0}.</source><translation>模式、重要性和筛查的条件为{0}。</translation></message>
<message><source>The moment per length at which the shell yields.</source><translation>壳体屈服时单位长度上的弯矩。</translation></message>
<message><source>The most design points to find.</source><translation>最多寻找的验算点数。</translation></message>
<message><source>The most designs to try.</source><translation>最多试算的设计数。</translation></message>
<message><source>The most levels of the tree. Automatic if not given: at least 20.</source><translation>树的最大级数。不填则自动确定：至少 20。</translation></message>
<message><source>The most that the branches which were not followed can add to the mechanisms found</source><translation>未追踪的分支在已找到的机构之外的最大贡献</translation></message>
<message><source>The most that the discarded branches can add to the selected mechanisms: the probability that none of those forms, and yet every force field exceeds a capacity. It is sampled, and holds with 99.9% confidence.</source><translation>舍弃分支在所选机构之外的最大贡献：这些机构均未形成而每个内力场都超过某一承载力的概率。由抽样求得，置信度为 99.9%。</translation></message>
<message><source>The most {0}.</source><translation>{0}的最大数量。</translation></message>
<message><source>The most {0}. Automatic if not given.</source><translation>{0}的最大数量。不填则自动确定。</translation></message>
<message><source>The multiple of the mean loads under which something happens, with mean strengths</source><translation>抗力取均值时，某事件发生所对应的平均荷载倍数</translation></message>
<message><source>The new design is without the evidence, since it is not the structure that survived.</source><translation>新设计不是经受验证的那个结构，因此不计验证信息。</translation></message>
<message><source>The new model is at the target of β = {0}.</source><translation>新模型恰好达到目标 β = {0}。</translation></message>
<message><source>The next search starts at −ε Σ u*.</source><translation>下一次搜索从 −ε Σ u* 开始。</translation></message>
<message><source>The nominal value is the 98% fractile.</source><translation>标准值为 98% 分位值。</translation></message>
<message><source>The nominal value is the load at 3 kN/m². It is a year's largest of exponential loads with a mean of 0.2 kN/m², which come every 0.3 years. Add the sustained part.</source><translation>标准值为 3 kN/m² 对应的荷载。它是均值 0.2 kN/m²、每 0.3 年出现一次的指数分布荷载的年最大值。请另加持久性部分。</translation></message>
<message><source>The nominal value is the load at 3 kN/m². The mean is 0.5 kN/m² and the deviation √(0.3² + 0.6²) kN/m², for 40 m² with κ = 2. Add the intermittent part.</source><translation>标准值为 3 kN/m² 对应的荷载。面积 40 m²、κ = 2 时，均值为 0.5 kN/m²，标准差为 √(0.3² + 0.6²) kN/m²。请另加临时性部分。</translation></message>
<message><source>The nominal value must be greater than 0.</source><translation>标准值必须大于 0。</translation></message>
<message><source>The number of copies must be a whole number from 1 to {0}.</source><translation>副本数必须是 1 至 {0} 的整数。</translation></message>
<message><source>The number of deviations between the mean and failure: −Φ⁻¹(Pf). For one margin it is the distance from the origin to its limit state</source><translation>可靠指标，即均值到失效之间的标准差个数：−Φ⁻¹(Pf)。对单个安全裕度，它是原点到极限状态面的距离</translation></message>
<message><source>The number of earlier results must be from 0 to {0}.</source><translation>先前结果的个数必须为 0 至 {0}。</translation></message>
<message><source>The number of {0} must be a whole number from {1} to {2}.</source><translation>{0}必须是 {1} 至 {2} 的整数。</translation></message>
<message><source>The open model</source><translation>当前模型</translation></message>
<message><source>The option 'delta' must be less than 'gamma', which is {0}.</source><translation>选项“delta”必须小于“gamma”（{0}）。</translation></message>
<message><source>The option 'live-loads' names '{0}', which is not the variable of a load; there are {1}.</source><translation>选项“live-loads”中的“{0}”不是荷载变量；现有 {1}。</translation></message>
<message><source>The option 'parameter' must be mean:NAME, cov:NAME or rho:NAME,NAME.</source><translation>选项“parameter”必须是 mean:名称、cov:名称 或 rho:名称,名称。</translation></message>
<message><source>The option 'paths' must be like '4:end, 3:end; 1:start'.</source><translation>选项“paths”的格式应如“4:end, 3:end; 1:start”。</translation></message>
<message><source>The option 'scheduler' needs Dask: pip install distributed</source><translation>选项“scheduler”需要 Dask：pip install distributed</translation></message>
<message><source>The option '{0}' {1}, not {2}.</source><translation>选项“{0}”{1}，不能是 {2}。</translation></message>
<message><source>The origin has itself failed here.</source><translation>此处原点本身已失效。</translation></message>
<message><source>The origin is the likeliest point. Each circle is one standard deviation farther from it.</source><translation>原点是最可能的点。每个圆向外增加一个标准差。</translation></message>
<message><source>The origin stands at the failure point before. Only a share of this limit state bounds the safe set.</source><translation>原点位于前一个失效点。此极限状态只有一部分构成安全域的边界。</translation></message>
<message><source>The other variables are at their {0}.</source><translation>其余变量取其{0}。</translation></message>
<message><source>The paraboloid, exactly</source><translation>抛物面（精确）</translation></message>
<message><source>The path has a probability of {0}.</source><translation>该路径的概率为 {0}。</translation></message>
<message><source>The path is a mechanism already before {0} fails.</source><translation>在 {0} 失效之前，该路径已形成机构。</translation></message>
<message><source>The path needs all of its margins to fail:</source><translation>该路径要求其所有安全裕度均失效：</translation></message>
<message><source>The paths exclude each other, so their probabilities add.</source><translation>各路径互斥，因此概率相加。</translation></message>
<message><source>The period of {0} years was rounded, so that it divides the longer ones.</source><translation>{0} 年的时段已取整，使其能整除更长的时段。</translation></message>
<message><source>The plane frame of Trần and Staat</source><translation>Trần 和 Staat 的平面框架</translation></message>
<message><source>The plane of the design point of {0}: its loads across, and the rest upwards.</source><translation>{0}的验算点所在平面：横轴为荷载，纵轴为其余变量。</translation></message>
<message><source>The plane of the origin and the design point of {0}.</source><translation>过原点和{0}验算点的平面。</translation></message>
<message><source>The plane of the origin and the design points of {0}.</source><translation>过原点和{0}各验算点的平面。</translation></message>
<message><source>The plane of {0}, with the others at their medians given these.</source><translation>{0} 所在的平面，其余变量取条件中位数。</translation></message>
<message><source>The plane of {0}.</source><translation>{0} 所在的平面。</translation></message>
<message><source>The plastic analysis failed on this model; check for capacities of wildly different sizes.</source><translation>此模型的塑性分析失败；请检查承载力是否相差悬殊。</translation></message>
<message><source>The plastic analysis of the shell failed; check for very thin cells or extreme thicknesses.</source><translation>壳体塑性分析失败；请检查是否有过于狭长的单元或极端厚度。</translation></message>
<message><source>The plastic section modulus: the plastic moment over the yield stress</source><translation>塑性截面模量：塑性弯矩与屈服应力之比</translation></message>
<message><source>The plastic work in a mechanism. It shows where a shell yields</source><translation>机构中的塑性功，显示壳体在何处屈服</translation></message>
<message><source>The probabilities of successive damage are those of first-order theory; all else is second-order.</source><translation>逐级损伤的概率为一阶理论值；其余均为二阶值。</translation></message>
<message><source>The probability of a value below a given one</source><translation>取值低于给定值的概率</translation></message>
<message><source>The probability of a value below it. Partial factors are based on it too.</source><translation>取值低于它的概率。分项系数也以此为基准。</translation></message>
<message><source>The probability of collapse with its error, by search, integration and audit. It needs no tuning.</source><translation>通过搜索、积分和校核求倒塌概率及其误差，无需调参。</translation></message>
<message><source>The probability of the branches that branch and bound did not follow</source><translation>分支限界法未追踪的分支的概率</translation></message>
<message><source>The probability of the likeliest mode, and the sum over all</source><translation>最可能模式的概率，以及所有模式的概率之和</translation></message>
<message><source>The probability of {0}, with a standard error of {1} of itself.</source><translation>{0}的概率，相对标准误差为 {1}。</translation></message>
<message><source>The probability that any element fails</source><translation>任一单元失效的概率</translation></message>
<message><source>The probability that at least one mode occurs, integrated along lines.</source><translation>至少一个模式发生的概率，沿直线积分求得。</translation></message>
<message><source>The probability that at least one of the modes occurs</source><translation>至少一个模式发生的概率</translation></message>
<message><source>The probability that forces in equilibrium exceed a capacity, which collapse cannot be above</source><translation>平衡内力超过某一承载力的概率，倒塌概率不会高于它</translation></message>
<message><source>The probability that the elastic structure buckles as a whole. Yielding is not part of it.</source><translation>弹性结构整体屈曲的概率，不含屈服。</translation></message>
<message><source>The probability that the structure, or one element or mode, fails</source><translation>结构、某个单元或某个模式失效的概率</translation></message>
<message><source>The program can solve any homework, so this is practice and not an exam.</source><translation>本程序能解出任何作业，因此这只是练习而非考试。</translation></message>
<message><source>The radius of a bulge, over β.</source><translation>凸包半径与 β 之比。</translation></message>
<message><source>The radius of gyration of a lattice column's chord.</source><translation>格构柱分肢的回转半径。</translation></message>
<message><source>The rate of zero up-crossings.</source><translation>上跨零率。</translation></message>
<message><source>The ratio between a variable's design value and its characteristic value</source><translation>变量的设计值与标准值之比</translation></message>
<message><source>The ratios of NCHRP Report 406: the load at collapse, at the displacement limit and after damage, each over that at the first failure</source><translation>NCHRP 406 报告的比值：倒塌时、达到位移限值时和受损后的荷载分别与首次失效荷载之比</translation></message>
<message><source>The redundancy factor: the intact strength over the strength that is lost with a member</source><translation>冗余系数：完好承载力与因构件缺失而损失的承载力之比</translation></message>
<message><source>The redundancy index: the intact β over the β that is lost with a member</source><translation>冗余指标：完好结构的 β 与因构件缺失而损失的 β 之比</translation></message>
<message><source>The reference period: Pf is that of failure at any time within it. Each load then gets a row for its own period.</source><translation>基准期：Pf 为其间任意时刻失效的概率。各荷载随之增加一行用于设置自己的时段。</translation></message>
<message><source>The rest cannot carry the loads at all: collapse.</source><translation>其余部分完全无法承载：倒塌。</translation></message>
<message><source>The rest is free to move, but not under these loads.</source><translation>其余部分几何可变，但在这些荷载下不会运动。</translation></message>
<message><source>The results are all the same, so they say nothing of the scatter.</source><translation>各结果完全相同，无法反映离散性。</translation></message>
<message><source>The same id is in {0}.</source><translation>{0} 中有相同的学号。</translation></message>
<message><source>The same seed gives the same result.</source><translation>相同的种子给出相同的结果。</translation></message>
<message><source>The search did not come to an estimate.</source><translation>搜索未得出估计值。</translation></message>
<message><source>The search found this mode on the deflected structure, and lists its failures as they come at its design point.</source><translation>搜索在变形后的结构上找到此模式，并按验算点处的发生顺序列出各次失效。</translation></message>
<message><source>The search had not settled after {0} iterations, so a lighter design may exist.</source><translation>迭代 {0} 次后搜索仍未稳定，可能存在更轻的设计。</translation></message>
<message><source>The search has not followed this branch.</source><translation>搜索未追踪此分支。</translation></message>
<message><source>The search missed a likelier mechanism, with β = {0}, so Pf is too low; use the method collapse.</source><translation>搜索遗漏了一个更可能的机构（β = {0}），Pf 偏低；请用“倒塌”方法。</translation></message>
<message><source>The search pruned this branch.</source><translation>搜索已剪去此分支。</translation></message>
<message><source>The search stopped at its budget of {0} mechanisms, so modes may be missing and Pf may be too low.</source><translation>搜索达到 {0} 个机构的计算量上限，可能遗漏模式，Pf 可能偏低。</translation></message>
<message><source>The search stopped at its budget of {0} stages with a probability of {1} unexplored, so Pf may be far too low.</source><translation>搜索达到 {0} 个阶段的计算量上限，尚有概率 {1} 未探索，Pf 可能严重偏低。</translation></message>
<message><source>The search stopped at its budget of {0} stages with branches still open, so modes may be missing and Pf may be too low.</source><translation>搜索达到 {0} 个阶段的计算量上限时仍有分支未展开，可能遗漏模式，Pf 可能偏低。</translation></message>
<message><source>The search stopped at its budget of {0} stages; the open branches count as discarded, so the bound is loose and modes may be missing.</source><translation>搜索达到 {0} 个阶段的计算量上限；未展开分支按舍弃计，因此界限较宽，且可能遗漏模式。</translation></message>
<message><source>The search stopped at {0} design points; there may be more, so Pf may be too low.</source><translation>搜索在 {0} 个验算点处停止；可能还有更多，Pf 可能偏低。</translation></message>
<message><source>The second moment of area of a cross-section</source><translation>截面惯性矩</translation></message>
<message><source>The second-order analysis did not end; check for stiffnesses of wildly different sizes.</source><translation>二阶分析未能结束；请检查刚度是否相差悬殊。</translation></message>
<message><source>The second-order method, which replaces it by a parabola; by Breitung's, Hohenbichler's or Tvedt's formula</source><translation>二次可靠度方法，以抛物面代替极限状态面；采用 Breitung、Hohenbichler 或 Tvedt 公式</translation></message>
<message><source>The section {0}</source><translation>截面 {0}</translation></message>
<message><source>The section {0} has no Wpl: give it one, or a shape.</source><translation>截面 {0} 没有 Wpl：请给出 Wpl 或形状。</translation></message>
<message><source>The section's thermal strain: 1.2e-5 for steel, 1e-5 for concrete.</source><translation>截面的线膨胀系数：钢材 1.2e-5，混凝土 1e-5。</translation></message>
<message><source>The sections</source><translation>各截面</translation></message>
<message><source>The sections of {0}</source><translation>{0}的截面</translation></message>
<message><source>The selected {0}, and all that the search discarded.</source><translation>所选的{0}及搜索舍弃的全部分支。</translation></message>
<message><source>The series-system estimates and bounds come to about {0}, and not to Pf, because they {1}.</source><translation>串联体系的估计值和界限约为 {0} 而非 Pf，因为它们{1}。</translation></message>
<message><source>The service life.</source><translation>使用年限。</translation></message>
<message><source>The shakedown factor is {0}; past it comes {1} at {2}.</source><translation>安定系数为 {0}；超过后在 {2} 处发生{1}。</translation></message>
<message><source>The shakedown factor is {0}; past it comes {1}.</source><translation>安定系数为 {0}；超过后发生{1}。</translation></message>
<message><source>The shakedown factor, {0}, rests on the theorems of plasticity, and so is first-order.</source><translation>安定系数 {0} 基于塑性理论的定理，因此为一阶值。</translation></message>
<message><source>The share of its buckling load that it carries afterwards; 0 is brittle.</source><translation>屈曲后仍能承担的屈曲荷载比例；0 为脆性。</translation></message>
<message><source>The share of its capacity that it carries after failure.</source><translation>失效后仍能承担的承载力比例。</translation></message>
<message><source>The share of its section that a damaged member has lost. If it is not given it is 0.5, and only the three weakest cases get a Pf.</source><translation>受损构件损失的截面比例。不填则取 0.5，且只对最弱的三种情形计算 Pf。</translation></message>
<message><source>The share of the samples that {0}: {1} of {2}.</source><translation>{0}的样本比例：{2} 个中有 {1} 个。</translation></message>
<message><source>The shell has too few supports: it can {0} as a rigid body.</source><translation>壳体支座不足：可作为刚体{0}。</translation></message>
<message><source>The shells' offsets were not read.</source><translation>未读取壳的偏置。</translation></message>
<message><source>The size is right, but the sign is not.</source><translation>大小正确，但符号不对。</translation></message>
<message><source>The sizes must be greater than 0, and the cells from 1 to {0} in all.</source><translation>尺寸必须大于 0，单元总数须为 1 至 {0}。</translation></message>
<message><source>The slope at which the unloaded structure is out of plumb</source><translation>未受荷结构偏离铅垂线的斜率</translation></message>
<message><source>The solid curve is g = 0, and the tinted side is safe.</source><translation>实线为 g = 0，着色一侧为安全域。</translation></message>
<message><source>The solid curve is g = 0, and the tinted side is safe. The rings are the circles of β = 1, 2, 3 …</source><translation>实线为 g = 0，着色一侧为安全域。各环为 β = 1、2、3… 的圆。</translation></message>
<message><source>The space in which every variable is standard normal and independent, so that distance measures improbability</source><translation>各变量均为独立标准正态变量的空间，距离越远越不可能</translation></message>
<message><source>The spectral width ε; 0 is a narrow band.</source><translation>谱宽 ε；0 为窄带。</translation></message>
<message><source>The standard deviation of the hot-spot stress.</source><translation>热点应力的标准差。</translation></message>
<message><source>The standard deviation. Zero makes the variable a constant.</source><translation>标准差。取零则变量为常量。</translation></message>
<message><source>The standard deviation: the usual distance of a variable from its mean</source><translation>标准差：变量偏离其均值的典型距离</translation></message>
<message><source>The standard error of Pf to reach, over Pf.</source><translation>Pf 的目标标准误差与 Pf 之比。</translation></message>
<message><source>The state in which repeated loads cause no more plastic deformation</source><translation>重复荷载不再引起新的塑性变形的状态</translation></message>
<message><source>The static theorem</source><translation>静力定理</translation></message>
<message><source>The stiffnesses of {0} {1} and {2} {3} differ too much to be solved together; check E, A, I and the springs against the units.</source><translation>{0} {1} 与{2} {3} 的刚度相差过大，无法一同求解；请核对 E、A、I 和弹簧的单位。</translation></message>
<message><source>The stress grows as the thickness to this power.</source><translation>应力按厚度的此次幂增大。</translation></message>
<message><source>The structure</source><translation>结构</translation></message>
<message><source>The structure fails if the node moves more.</source><translation>节点位移超过此值则结构失效。</translation></message>
<message><source>The structure is intact.</source><translation>结构完好。</translation></message>
<message><source>The structure is unloaded: add a force or a moment.</source><translation>结构没有荷载：请添加力或力矩。</translation></message>
<message><source>The structure is unloaded: every load is zero.</source><translation>结构没有荷载：所有荷载均为零。</translation></message>
<message><source>The structure is unstable: {0}.</source><translation>结构几何可变：{0}。</translation></message>
<message><source>The structure is {0} under these loads.</source><translation>在这些荷载下结构{0}。</translation></message>
<message><source>The structure shakes down under any multiple of its loads.</source><translation>结构在任意倍数的荷载下均能安定。</translation></message>
<message><source>The structure {0} under these loads (Pf is below 10⁻¹⁰⁰).</source><translation>在这些荷载下结构{0}（Pf 小于 10⁻¹⁰⁰）。</translation></message>
<message><source>The sum over the discarded branches, each together with its first failure.</source><translation>各舍弃分支与其首次失效的联合概率之和。</translation></message>
<message><source>The surface on which a safety margin is zero</source><translation>安全裕度为零的曲面</translation></message>
<message><source>The sway imperfection</source><translation>初始侧倾</translation></message>
<message><source>The sway imperfection is {0}, but it is a slope, such as 0.005 for 1/200, and at most {1}.</source><translation>初始侧倾为 {0}，但它应为斜率（如 1/200 写作 0.005），且不超过 {1}。</translation></message>
<message><source>The sway imperfection leans towards z, but the model lies in the x–y plane.</source><translation>初始侧倾沿 z 方向，但模型位于 x–y 平面内。</translation></message>
<message><source>The sweep from {0} to {1} leaves the values that a {2} can have.</source><translation>从 {0} 到 {1} 的扫描超出了{2}的允许范围。</translation></message>
<message><source>The system</source><translation>体系</translation></message>
<message><source>The system fails if any one of its modes occurs. These are the likeliest, {0}:</source><translation>任一模式发生，体系即失效。以下是最可能的模式（{0}）：</translation></message>
<message><source>The system fails when this many elements have failed, or when a 'mechanism' forms.</source><translation>当有这么多单元失效或形成机构（“mechanism”）时，体系失效。</translation></message>
<message><source>The system's Pf</source><translation>体系的 Pf</translation></message>
<message><source>The system's β</source><translation>体系的 β</translation></message>
<message><source>The system: {0}</source><translation>体系：{0}</translation></message>
<message><source>The tables have no place for a shell's cells; save it as a model file or as DXF.</source><translation>表格无法容纳壳体单元；请保存为模型文件或 DXF。</translation></message>
<message><source>The target becomes β = {0}, and the reference period {1}.</source><translation>目标将设为 β = {0}，基准期为 {1}。</translation></message>
<message><source>The target of β = {0} is met.</source><translation>满足目标 β = {0}。</translation></message>
<message><source>The target β = {0} was not reached {1}; the best design has {2}.</source><translation>{1}未达到目标 β = {0}；最佳设计为 {2}。</translation></message>
<message><source>The thickness up to which the curve holds as it is.</source><translation>曲线无需修正的最大厚度。</translation></message>
<message><source>The thicknesses of single elements were not read.</source><translation>未读取单个单元的厚度。</translation></message>
<message><source>The tightest of the bounds is “{0}”.</source><translation>最紧的界限是“{0}”。</translation></message>
<message><source>The time in which the crack grows to its critical depth, over the service life (eq. 8).</source><translation>裂纹扩展至临界深度的时间与使用年限之比（式 8）。</translation></message>
<message><source>The tolerance is larger than every line.</source><translation>容差大于所有线的长度。</translation></message>
<message><source>The tolerance must be a length of 0 or more.</source><translation>容差必须是不小于 0 的长度。</translation></message>
<message><source>The tree has {0} of the {1} modes.</source><translation>失效树包含 {1} 个模式中的 {0} 个。</translation></message>
<message><source>The union of the mechanisms found, and the probability that several force fields in equilibrium all exceed a capacity. Both are integrated by sampling, and each is widened by three standard errors.</source><translation>已找到的各机构的并集，以及多个平衡内力场均超过某一承载力的概率。二者均由抽样积分求得，并各放宽三倍标准误差。</translation></message>
<message><source>The union of the modes that were found by hand.</source><translation>手动找到的各模式的并集。</translation></message>
<message><source>The union of the modes was integrated only to a c.o.v. of {0}.</source><translation>各模式并集的积分只达到变异系数 {0}。</translation></message>
<message><source>The union of the modes, each moved to Hohenbichler's second-order index.</source><translation>各模式的并集，每个模式取 Hohenbichler 二次可靠指标。</translation></message>
<message><source>The union of the paths, each as the intersection of its own margins.</source><translation>各路径的并集，每条路径为其各安全裕度的交集。</translation></message>
<message><source>The unloaded structure is out of plumb, by a fixed or a random slope.</source><translation>未受荷的结构存在倾斜，斜率可为定值或随机。</translation></message>
<message><source>The variables, with commas between, whose loads the NCHRP ratios raise. By default all but that of the self-weight.</source><translation>NCHRP 比值中要增大的荷载变量，以逗号分隔。默认为除自重外的全部。</translation></message>
<message><source>The years within which a failure counts towards Pf</source><translation>失效计入 Pf 的年限</translation></message>
<message><source>The yield stress times the factor on the area.</source><translation>屈服应力乘以面积系数。</translation></message>
<message><source>The β at a level is that of first-order theory, and the design's Pf of collapse is second-order.</source><translation>各级的 β 为一阶理论值，而该设计的倒塌 Pf 为二阶值。</translation></message>
<message><source>The β at level {0}, which the design aims at, is {1}.</source><translation>设计所针对的第 {0} 级 β 为 {1}。</translation></message>
<message><source>The β of a linear margin is its mean over its standard deviation. That of a system is −Φ⁻¹(Pf).</source><translation>线性安全裕度的 β 为其均值与标准差之比。体系的 β 为 −Φ⁻¹(Pf)。</translation></message>
<message><source>The β shown here are those of first-order theory.</source><translation>此处显示的 β 为一阶理论值。</translation></message>
<message><source>The β that a structure should reach in its reference period</source><translation>结构在基准期内应达到的 β</translation></message>
<message><source>The β that the model should reach in its reference period.</source><translation>模型在基准期内应达到的 β。</translation></message>
<message><source>The β to reach. By default the model's target, or else {0}.</source><translation>要达到的 β。默认为模型的目标值，否则为 {0}。</translation></message>
<message><source>Their c.o.v. are 0.15, 0.2 and 0.125, the middles of the code's ranges.</source><translation>其变异系数分别为 0.15、0.2 和 0.125，取规范范围的中值。</translation></message>
<message><source>There are no factors, since the case that {0} leads has no answer. {1}</source><translation>以 {0} 为主导的工况无解，因此没有分项系数。{1}</translation></message>
<message><source>There is already a limit state called {0}.</source><translation>已有名为 {0} 的极限状态。</translation></message>
<message><source>There is already a variable called {0}.</source><translation>已有名为 {0} 的变量。</translation></message>
<message><source>There is already a {0} called {1}.</source><translation>已有名为 {1} 的{0}。</translation></message>
<message><source>There is no .json file in {0}.</source><translation>{0} 中没有 .json 文件。</translation></message>
<message><source>There is no current figure to hold against it.</source><translation>没有可与之比较的当前结果。</translation></message>
<message><source>There is no current result to write: press Run first.</source><translation>没有可导出的当前结果：请先单击“运行”。</translation></message>
<message><source>There is no failure element '{0}'; there are {1}.</source><translation>没有失效单元“{0}”；现有 {1}。</translation></message>
<message><source>There is no homework in {0}.</source><translation>{0} 中没有作业。</translation></message>
<message><source>There is no load.</source><translation>没有荷载。</translation></message>
<message><source>There is no method '{0}'; choose {1}.</source><translation>没有方法“{0}”；请选择 {1}。</translation></message>
<message><source>There is no preset '{0}'; 'structrel presets' lists them.</source><translation>没有预设“{0}”；可用“structrel presets”列出。</translation></message>
<message><source>There is no shakedown factor, since shakedown needs a ductile structure.</source><translation>安定分析要求结构为延性，因此没有安定系数。</translation></message>
<message><source>There is no target '{0}'; 'structrel presets' lists them.</source><translation>没有目标“{0}”；可用“structrel presets”列出。</translation></message>
<message><source>There is no {0} {1}.</source><translation>没有{0} {1}。</translation></message>
<message><source>There is no {0} {1}: they go by position from 0, and the model has {2}.</source><translation>没有{0} {1}：位置从 0 起算，模型共有 {2} 个。</translation></message>
<message><source>There is no {0}.</source><translation>{0} 不存在。</translation></message>
<message><source>There is not enough memory for this run; your drawing is as it was.</source><translation>内存不足，无法完成本次运行；您的图形未受影响。</translation></message>
<message><source>Thermal</source><translation>温度</translation></message>
<message><source>These are the figures of the area; the density scatters by less than 1%.</source><translation>这是面积的统计值；密度的离散小于 1%。</translation></message>
<message><source>These are the figures of the density, 24 kN/m³, without the scatter of the dimensions.</source><translation>这是重度（24 kN/m³）的统计值，不含尺寸的离散。</translation></message>
<message><source>These are the figures of the density, without the scatter of the dimensions.</source><translation>这是重度的统计值，不含尺寸的离散。</translation></message>
<message><source>These figures are FORM's.</source><translation>这些是 FORM 的结果。</translation></message>
<message><source>These figures are {0}, since the method {1}.</source><translation>这些结果的条件为{0}，因为该方法{1}。</translation></message>
<message><source>These figures are {0}.</source><translation>这些结果的条件为{0}。</translation></message>
<message><source>These margins must all fail. Each step makes them linear, and goes to the nearest point where they do.</source><translation>这些安全裕度须全部失效。每一步将其线性化，并移至使其全部失效的最近点。</translation></message>
<message><source>These steps converge slowly here, so sequential quadratic programming finds the last point.</source><translation>此处迭代收敛较慢，因此用序列二次规划求最后一点。</translation></message>
<message><source>They differ by</source><translation>变化幅度</translation></message>
<message><source>They give {0} of the checked Pf, whose β is {1}.</source><translation>它们占已校核 Pf 的 {0}，后者的 β 为 {1}。</translation></message>
<message><source>Thick: each element's share of the boundary.</source><translation>粗线：各单元所占的边界。</translation></message>
<message><source>Thickness</source><translation>厚度</translation></message>
<message><source>This appears after a run that finds failure modes.</source><translation>运行找到失效模式后在此显示。</translation></message>
<message><source>This branch is {0}.</source><translation>此分支：{0}。</translation></message>
<message><source>This branch is {0}. {1}</source><translation>此分支：{0}。{1}</translation></message>
<message><source>This concerns the listed modes alone, each taken as a plane. The system's own Pf can lie outside it.</source><translation>此处只涉及所列模式，且均视为平面。体系本身的 Pf 可能在此范围之外。</translation></message>
<message><source>This failure has β {0}, a probability of {1}.</source><translation>此次失效的 β 为 {0}，概率为 {1}。</translation></message>
<message><source>This failure has β {0}; with those before it β {1}, a probability of {2}.</source><translation>此次失效的 β 为 {0}；连同之前的失效 β 为 {1}，概率为 {2}。</translation></message>
<message><source>This figure is first-order, since the method rests on equilibrium of the undeflected structure.</source><translation>该方法基于未变形结构的平衡，因此结果为一阶值。</translation></message>
<message><source>This margin is curved in the normalized space, so FORM finds the nearest point at which it is zero.</source><translation>此安全裕度在标准正态空间中是曲面，因此由 FORM 寻找其为零的最近点。</translation></message>
<message><source>This margin is that of first-order theory; those along the paths of the tree are second-order.</source><translation>此安全裕度按一阶理论计；失效树各路径上的为二阶值。</translation></message>
<message><source>This method is for bars and beams; a shell takes collapse, design-points or static.</source><translation>此方法适用于杆和梁；壳体请用“倒塌”“验算点”或“静力”。</translation></message>
<message><source>This mode, by</source><translation>此模式，按</translation></message>
<message><source>This needs a structure of bars and beams, and the model has only formulas.</source><translation>此操作需要由杆和梁组成的结构，而模型只有公式。</translation></message>
<message><source>This question is to be worked by hand, so no analysis runs while it is open.</source><translation>此题须手算，作答期间不运行分析。</translation></message>
<message><source>This result cannot tell whether the target of β = {0} is met.</source><translation>此结果无法判定是否满足目标 β = {0}。</translation></message>
<message><source>This result is of the structure alone, and leaves out the formulas ({0}).</source><translation>此结果只针对结构，未计入公式（{0}）。</translation></message>
<message><source>This run has no failure modes.</source><translation>本次运行没有失效模式。</translation></message>
<message><source>This run has no failure tree.</source><translation>本次运行没有失效树。</translation></message>
<message><source>This structure is too large to step through; each card shows where its mode lies.</source><translation>该结构太大，无法逐步查看；每张卡片标出其失效模式所在的位置。</translation></message>
<message><source>This value meets the target only {0}; calibrate by collapse for the model as it is.</source><translation>此值仅在{0}的条件下满足目标；请用“倒塌”方法对当前模型校准。</translation></message>
<message><source>This β changes if the same limit state is written another way, such as R/S − 1 for R − S. FORM's does not.</source><translation>同一极限状态换一种写法（如将 R − S 写成 R/S − 1），此 β 就会改变，而 FORM 的不变。</translation></message>
<message><source>Thoft-Christensen and Sørensen 1984, example 1</source><translation>Thoft-Christensen 和 Sørensen 1984，例 1</translation></message>
<message><source>Thoft-Christensen and Sørensen 1984, example 2</source><translation>Thoft-Christensen 和 Sørensen 1984，例 2</translation></message>
<message><source>Thoft-Christensen, review of systems reliability</source><translation>Thoft-Christensen，体系可靠度综述</translation></message>
<message><source>Thoft-Christensen, review, eq. 14; our dimensions</source><translation>Thoft-Christensen 综述，式 14；尺寸自拟</translation></message>
<message><source>Those are right, but one is missing.</source><translation>这些是对的，但还少一个。</translation></message>
<message><source>Three-span frame</source><translation>三跨框架</translation></message>
<message><source>Three-span frame (Grimmelt and Schueller)</source><translation>三跨框架（Grimmelt 和 Schueller）</translation></message>
<message><source>Three-span frame (Murotsu et al.)</source><translation>三跨框架（Murotsu 等）</translation></message>
<message><source>Tick at least one question.</source><translation>请至少勾选一道题。</translation></message>
<message><source>Ties and constraints were not read.</source><translation>未读取绑定和约束。</translation></message>
<message><source>Time</source><translation>时间</translation></message>
<message><source>Time [s]</source><translation>时间 [s]</translation></message>
<message><source>Title</source><translation>标题</translation></message>
<message><source>To</source><translation>至</translation></message>
<message><source>To the &amp;left</source><translation>向左(&amp;L)</translation></message>
<message><source>To the &amp;right</source><translation>向右(&amp;R)</translation></message>
<message><source>Too long by</source><translation>偏长量</translation></message>
<message><source>Too many long lines pass among the ends of others; choose fewer layers.</source><translation>穿过其他线端点附近的长线过多；请少选一些图层。</translation></message>
<message><source>Too many paths for an estimate</source><translation>路径过多，无法估计</translation></message>
<message><source>Tools</source><translation>工具</translation></message>
<message><source>Top</source><translation>俯视</translation></message>
<message><source>Towards</source><translation>方向</translation></message>
<message><source>Tower, in space</source><translation>空间塔架</translation></message>
<message><source>Tracing the failures</source><translation>正在追踪失效过程</translation></message>
<message><source>Truncated normal</source><translation>截尾正态</translation></message>
<message><source>Try again.</source><translation>请再试一次。</translation></message>
<message><source>Trying other targets</source><translation>正在试算其他目标值</translation></message>
<message><source>Trying the faces</source><translation>正在试算各个面</translation></message>
<message><source>Trying the questions</source><translation>正在试算各题</translation></message>
<message><source>Trying {0} = {1}</source><translation>正在试算 {0} = {1}</translation></message>
<message><source>Trần and Staat, section 4</source><translation>Trần 和 Staat，第 4 节</translation></message>
<message><source>Tube</source><translation>圆管</translation></message>
<message><source>Tuning the sampling density</source><translation>正在调整抽样密度</translation></message>
<message><source>Turkstra's rule</source><translation>Turkstra 规则</translation></message>
<message><source>Turkstra's rule {0}, {1} leads</source><translation>Turkstra 规则 {0}，{1} 主导</translation></message>
<message><source>Turkstra's rule, an approximation, gives β = {0} with {1} as the leading load.</source><translation>Turkstra 规则（近似）以 {1} 为主导荷载，给出 β = {0}。</translation></message>
<message><source>Turkstra's rule: {0} leads</source><translation>Turkstra 规则：{0} 主导</translation></message>
<message><source>Turn (↺, rad)</source><translation>转角 (↺, rad)</translation></message>
<message><source>Turn this on in the model, as one edit that can be undone, and run again</source><translation>在模型中启用此项（可撤销）并重新运行</translation></message>
<message><source>Turned by</source><translation>转角</translation></message>
<message><source>Tutorial</source><translation>教程</translation></message>
<message><source>Two design points</source><translation>两个验算点</translation></message>
<message><source>Two groups have the name '{0}'.</source><translation>有两个分组都叫“{0}”。</translation></message>
<message><source>Two limit states have the name '{0}'.</source><translation>有两个极限状态都叫“{0}”。</translation></message>
<message><source>Two lognormals, for which β = 3.192 exactly</source><translation>两个对数正态变量，精确值 β = 3.192</translation></message>
<message><source>Two members have the id '{0}'.</source><translation>有两个构件的编号都是“{0}”。</translation></message>
<message><source>Two nodes have the id '{0}'.</source><translation>有两个节点的编号都是“{0}”。</translation></message>
<message><source>Two sections have the name '{0}'.</source><translation>有两个截面都叫“{0}”。</translation></message>
<message><source>Two shells have the name '{0}'.</source><translation>有两个壳体都叫“{0}”。</translation></message>
<message><source>Two variables have the name '{0}'.</source><translation>有两个变量都叫“{0}”。</translation></message>
<message><source>Two-storey, two-bay frame</source><translation>两层两跨框架</translation></message>
<message><source>Two-storey, two-bay frame (Ma and Ang)</source><translation>两层两跨框架（Ma 和 Ang）</translation></message>
<message><source>Type</source><translation>类型</translation></message>
<message><source>Type a number first.</source><translation>请先输入数字。</translation></message>
<message><source>Type in a cell, or drag over several cells to pick a group.</source><translation>在单元格中输入，或拖过多个单元格选取一组。</translation></message>
<message><source>Type or paste in the last row to add; Delete removes whole rows.</source><translation>在最后一行输入或粘贴即可添加；按 Delete 删除整行。</translation></message>
<message><source>Type the elements first, such as 3, 6.</source><translation>请先输入单元，如 3, 6。</translation></message>
<message><source>Type x, y for a point, or length&lt;angle, such as 5&lt;30.</source><translation>输入 x, y 指定点，或输入 长度&lt;角度，如 5&lt;30。</translation></message>
<message><source>Undo</source><translation>撤销</translation></message>
<message><source>Unfold the whole tree</source><translation>展开整棵树</translation></message>
<message><source>Uniform</source><translation>均匀</translation></message>
<message><source>Union of first failures</source><translation>首次失效的并集</translation></message>
<message><source>Union of the modes</source><translation>各模式的并集</translation></message>
<message><source>Union, with SORM</source><translation>并集（SORM）</translation></message>
<message><source>Units</source><translation>单位</translation></message>
<message><source>Unnecessary, α</source><translation>可略去 α</translation></message>
<message><source>Unsaved changes</source><translation>未保存的更改</translation></message>
<message><source>Untitled</source><translation>未命名</translation></message>
<message><source>Untitled model</source><translation>未命名模型</translation></message>
<message><source>Update</source><translation>更新</translation></message>
<message><source>Update the present distribution, which is worth</source><translation>更新当前分布，其权重相当于</translation></message>
<message><source>Updated</source><translation>更新后</translation></message>
<message><source>Upward collapse</source><translation>向上破坏</translation></message>
<message><source>Use second-order theory</source><translation>采用二阶理论</translation></message>
<message><source>Use the nearest valid matrix</source><translation>采用最接近的有效矩阵</translation></message>
<message><source>Use this fit</source><translation>采用此拟合</translation></message>
<message><source>Use this update</source><translation>采用此更新</translation></message>
<message><source>Using the window</source><translation>使用窗口</translation></message>
<message><source>Usual statistics for {0}</source><translation>{0} 的常用统计参数</translation></message>
<message><source>Value</source><translation>数值</translation></message>
<message><source>Values that the probability of collapse cannot lie outside</source><translation>倒塌概率不会超出的范围</translation></message>
<message><source>Variable</source><translation>变量</translation></message>
<message><source>Variable {0}</source><translation>变量 {0}</translation></message>
<message><source>Variable {0} cannot be removed while a section or a setting of the model uses it.</source><translation>有截面或模型设置正在使用变量 {0}，无法删除。</translation></message>
<message><source>Variable {0} cannot be removed while the limit state {1} uses it.</source><translation>极限状态 {1} 正在使用变量 {0}，无法删除。</translation></message>
<message><source>Variable {0} cannot be removed while {1} uses it.</source><translation>{1}正在使用变量 {0}，无法删除。</translation></message>
<message><source>Variable {0} has a mean of zero, so it has no c.o.v.</source><translation>变量 {0} 的均值为零，因此没有变异系数。</translation></message>
<message><source>Variable {0} has a mean of zero, so it has no c.o.v.; give its deviation.</source><translation>变量 {0} 的均值为零，没有变异系数；请给出标准差。</translation></message>
<message><source>Variable {0} is {1}, so it {2}.</source><translation>变量 {0} 服从{1}，因此{2}。</translation></message>
<message><source>Variable {0} is {1}, so its mean must be positive.</source><translation>变量 {0} 服从{1}，其均值必须为正。</translation></message>
<message><source>Variables</source><translation>变量</translation></message>
<message><source>Vary</source><translation>改变</translation></message>
<message><source>Verifying the design by collapse</source><translation>正在用“倒塌”方法验证设计</translation></message>
<message><source>Very slow</source><translation>极慢</translation></message>
<message><source>Wall</source><translation>壁厚</translation></message>
<message><source>Wall, mm</source><translation>壁厚，mm</translation></message>
<message><source>Warmer on this side</source><translation>此侧温度更高</translation></message>
<message><source>Warning</source><translation>警告</translation></message>
<message><source>Warning: {0}</source><translation>警告：{0}</translation></message>
<message><source>Warnings</source><translation>警告</translation></message>
<message><source>Warren truss</source><translation>华伦桁架</translation></message>
<message><source>Weak length</source><translation>弱轴长度</translation></message>
<message><source>Web</source><translation>腹板</translation></message>
<message><source>Weibull</source><translation>威布尔</translation></message>
<message><source>Weight</source><translation>重量</translation></message>
<message><source>Weight against β</source><translation>重量–β 曲线</translation></message>
<message><source>Weight of {0}</source><translation>{0}的自重</translation></message>
<message><source>Weight ×</source><translation>自重 ×</translation></message>
<message><source>Welcome to StructRel</source><translation>欢迎使用 StructRel</translation></message>
<message><source>What &amp;if</source><translation>假设分析(&amp;I)</translation></message>
<message><source>What a yielded element carries: its 'capacity' (eq. 4), or its 'design-point' value (eq. 5).</source><translation>已屈服单元承担的力：其承载力（式 4）或验算点值（式 5）。</translation></message>
<message><source>What drives it</source><translation>主导因素</translation></message>
<message><source>What drives it: each variable's share of the uncertainty</source><translation>主导因素：各变量在不确定性中的占比</translation></message>
<message><source>What each loss leaves</source><translation>各构件缺失后的剩余能力</translation></message>
<message><source>What if</source><translation>假设分析</translation></message>
<message><source>What if a member is &amp;lost?</source><translation>若构件缺失会怎样(&amp;L)？</translation></message>
<message><source>What if a member is lost? Click one to see.</source><translation>若某个构件缺失会怎样？单击构件即可查看。</translation></message>
<message><source>What if a member is lost? Ranks every loss, and gives the redundancy measures of the system.</source><translation>若某个构件缺失会怎样？对各种缺失排序，并给出体系的冗余度指标。</translation></message>
<message><source>What if member {0} is lost? Number {1} of {2}, worst first.</source><translation>若构件 {0} 缺失会怎样？按严重程度排第 {1} 位，共 {2} 个。</translation></message>
<message><source>What if · the union of the {0} modes known</source><translation>假设分析 · {0} 个已知模式的并集</translation></message>
<message><source>What is the probability that the system fails?</source><translation>体系失效的概率是多少？</translation></message>
<message><source>What is the β of element {0} in the intact structure?</source><translation>完好结构中单元 {0} 的 β 是多少？</translation></message>
<message><source>What is the β of the likeliest way to fail?</source><translation>最可能的失效方式的 β 是多少？</translation></message>
<message><source>What is the β of the whole system?</source><translation>整个体系的 β 是多少？</translation></message>
<message><source>What is unfinished or has a mistake is left out.</source><translation>未完成或有误的部分已略去。</translation></message>
<message><source>What is {0} at the design point of the likeliest mode?</source><translation>最可能模式的验算点处 {0} 是多少？</translation></message>
<message><source>What it carries once it has failed: its capacity, nothing, a part of its capacity, or ever more.</source><translation>失效后承担的力：全部承载力、零、部分承载力或持续增大。</translation></message>
<message><source>What it computes</source><translation>计算内容</translation></message>
<message><source>What resists less what loads. It is negative at failure</source><translation>抗力减去荷载效应，失效时为负</translation></message>
<message><source>What share α² of the likeliest mode's uncertainty belongs to {0}?</source><translation>{0} 在最可能模式的不确定性中占比 α² 是多少？</translation></message>
<message><source>What the code asks of the first member to fail, for φ_red. By default what it has.</source><translation>规范对首个失效构件的要求，用于 φ_red。默认取其实际值。</translation></message>
<message><source>What to vary: mean:NAME, cov:NAME or rho:NAME,NAME.</source><translation>要改变的量：mean:名称、cov:名称 或 rho:名称,名称。</translation></message>
<message><source>Whether the members that use this strength have one value or each its own.</source><translation>使用此抗力的构件是共用一个值还是各自取值。</translation></message>
<message><source>Which elements fail in the likeliest mode? A beam's end is named like 1:start.</source><translation>最可能的模式中哪些单元失效？梁端的写法如 1:start。</translation></message>
<message><source>Width</source><translation>宽度</translation></message>
<message><source>Wind load, largest in a year</source><translation>风荷载，年最大值</translation></message>
<message><source>Wind's roughness, shape and gust factors</source><translation>风的粗糙度、体型和阵风系数</translation></message>
<message><source>Wind's velocity pressure, largest in a year</source><translation>风压，年最大值</translation></message>
<message><source>Wind, largest in 50 years</source><translation>风荷载，50 年最大值</translation></message>
<message><source>With all variables at their means, by what factor can the loads grow until collapse?</source><translation>各变量取均值时，荷载可增大到多少倍才倒塌？</translation></message>
<message><source>With each split in four the load factor changes by {0}, so</source><translation>每个单元一分为四时荷载系数变化 {0}，因此</translation></message>
<message><source>With every variable at its mean, it forms at {0} times the loads.</source><translation>各变量取均值时，它在 {0} 倍荷载下形成。</translation></message>
<message><source>With mode {0}</source><translation>与模式 {0}</translation></message>
<message><source>With one correlation for every pair, the union is a single integral.</source><translation>各对模式取同一相关系数时，并集为一重积分。</translation></message>
<message><source>With the failure before it</source><translation>与前一次失效</translation></message>
<message><source>With their distributions, {0} and {1} can have a correlation from {2} to {3}, not {4}.</source><translation>按其分布，{0} 与 {1} 的相关系数只能在 {2} 至 {3} 之间，不能是 {4}。</translation></message>
<message><source>With these numbers, question {0} cannot be marked.</source><translation>采用这些数值时第 {0} 题无法批改。</translation></message>
<message><source>With variables that are not normal, the probabilities of damage are first-order figures.</source><translation>变量非正态时，损伤概率为一次近似值。</translation></message>
<message><source>With {0} alone raised there are no NCHRP ratios: an element fails under the other loads already, or none ever does.</source><translation>仅增大 {0} 时无法得到 NCHRP 比值：有单元在其他荷载下已失效，或始终没有单元失效。</translation></message>
<message><source>With {0} of its section lost instead, {1} of the strength is left.</source><translation>若改为损失 {0} 的截面，则剩余 {1} 的承载力。</translation></message>
<message><source>Within its budget the check reached {0}, short of the target of {1}.</source><translation>在计算量上限内校核达到{0}，未达到目标 {1}。</translation></message>
<message><source>Within the budget, Pf was found for the {0} losses that leave the least strength, and not for the other {1}; all are ranked by strength.</source><translation>在计算量上限内，只对剩余承载力最低的 {0} 种缺失计算了 Pf，其余 {1} 种未算；全部按承载力排序。</translation></message>
<message><source>Workers</source><translation>工作进程</translation></message>
<message><source>Working</source><translation>计算过程</translation></message>
<message><source>Write the gradebook</source><translation>导出成绩册</translation></message>
<message><source>Write the report</source><translation>生成报告</translation></message>
<message><source>Write the results</source><translation>导出结果</translation></message>
<message><source>Write the tree</source><translation>导出失效树</translation></message>
<message><source>Wrong</source><translation>错误</translation></message>
<message><source>X-braced panel, brittle</source><translation>交叉支撑节间，脆性</translation></message>
<message><source>X-braced panel, brittle (Pathe)</source><translation>交叉支撑节间，脆性 (Pathe)</translation></message>
<message><source>X-braced panel, ductile</source><translation>交叉支撑节间，延性</translation></message>
<message><source>X-braced panel, ductile (Pathe)</source><translation>交叉支撑节间，延性 (Pathe)</translation></message>
<message><source>X-braced truss</source><translation>交叉腹杆桁架</translation></message>
<message><source>X-braced truss of 6 panels, brittle</source><translation>六节间交叉腹杆桁架，脆性</translation></message>
<message><source>X-braced truss of 6 panels, ductile</source><translation>六节间交叉腹杆桁架，延性</translation></message>
<message><source>Years</source><translation>年数</translation></message>
<message><source>Yield stress</source><translation>屈服应力</translation></message>
<message><source>Yield stress of steel S235</source><translation>S235 钢的屈服应力</translation></message>
<message><source>Yield stress of steel S355</source><translation>S355 钢的屈服应力</translation></message>
<message><source>You choose which element fails next. The check then shows the modes that your tree missed.</source><translation>由您选择下一个失效的单元，随后校核会显示您的失效树遗漏的模式。</translation></message>
<message><source>You have added the modes' probabilities, which counts their overlaps twice.</source><translation>您把各模式的概率相加了，重叠部分被重复计算。</translation></message>
<message><source>You have added the standard deviations. Add their squares, and take the root.</source><translation>您把标准差直接相加了。应将其平方相加后开方。</translation></message>
<message><source>You have divided by the variance. Divide by its root, the standard deviation.</source><translation>您除以了方差。应除以其平方根，即标准差。</translation></message>
<message><source>You have left out the correlation. Each pair adds 2ρ·a₁σ₁·a₂σ₂ to the variance.</source><translation>您遗漏了相关性。每一对变量使方差增加 2ρ·a₁σ₁·a₂σ₂。</translation></message>
<message><source>You have multiplied the probabilities, as if all modes had to occur together.</source><translation>您把概率相乘了，相当于要求所有模式同时发生。</translation></message>
<message><source>You have subtracted the standard deviations. Add their squares, and take the root.</source><translation>您把标准差相减了。应将其平方相加后开方。</translation></message>
<message><source>You have subtracted the variances. They add, even where the variables are subtracted.</source><translation>您把方差相减了。即使变量相减，方差也是相加的。</translation></message>
<message><source>You need: {0}</source><translation>预备知识：{0}</translation></message>
<message><source>Young's modulus</source><translation>弹性模量</translation></message>
<message><source>Your answer</source><translation>您的答案</translation></message>
<message><source>Your drawing is still there, and can be saved.</source><translation>您的图形仍在，可以保存。</translation></message>
<message><source>Your last answer is not saved.</source><translation>您最后的答案尚未保存。</translation></message>
<message><source>Your numbers, as mean ± standard deviation:</source><translation>您的数值（均值 ± 标准差）：</translation></message>
<message><source>Your student id. It decides your numbers, so check it well.</source><translation>您的学号。它决定您的题目数值，请仔细核对。</translation></message>
<message><source>Your tree lacks this mode.</source><translation>您的失效树缺少此模式。</translation></message>
<message><source>Zoom &amp;in</source><translation>放大(&amp;I)</translation></message>
<message><source>Zoom &amp;out</source><translation>缩小(&amp;O)</translation></message>
<message><source>a bracket is closed that was never opened</source><translation>有多余的右括号</translation></message>
<message><source>a bracket is never closed</source><translation>有括号未闭合</translation></message>
<message><source>a c.o.v. of {0}</source><translation>变异系数 {0}</translation></message>
<message><source>a cell has the node {0}, which is not defined</source><translation>某个单元引用了未定义的节点 {0}</translation></message>
<message><source>a cell has {0} nodes, which is too few</source><translation>某个单元只有 {0} 个节点，数量不足</translation></message>
<message><source>a comma stands only between the arguments of min or max (decimals take a point)</source><translation>逗号只能用于分隔 min 或 max 的参数（小数请用点）</translation></message>
<message><source>a continuation follows no entry</source><translation>续行之前没有条目</translation></message>
<message><source>a coordinate system has the node {0}, which is not defined</source><translation>坐标系引用了未定义的节点 {0}</translation></message>
<message><source>a date; format the cell as a number or as text, and type it again</source><translation>日期；请将单元格设为数字或文本格式后重新输入</translation></message>
<message><source>a face has fewer corners than it announces</source><translation>某个面的顶点少于其声明的数量</translation></message>
<message><source>a file includes itself, or the included files are too many or too large</source><translation>文件包含了自身，或包含的文件过多、过大</translation></message>
<message><source>a formula that was never calculated; open the workbook in a spreadsheet and save it</source><translation>从未计算的公式；请在电子表格软件中打开并保存</translation></message>
<message><source>a lack of fit</source><translation>制造误差</translation></message>
<message><source>a load</source><translation>某个荷载</translation></message>
<message><source>a mechanism</source><translation>机构</translation></message>
<message><source>a mechanism that was missed</source><translation>被遗漏的机构</translation></message>
<message><source>a number or a name is missing before '{0}'</source><translation>“{0}”之前缺少数字或名称</translation></message>
<message><source>a number or a name must follow '{0}'</source><translation>“{0}”之后必须是数字或名称</translation></message>
<message><source>a point is no number, or is out of range</source><translation>某个点不是数值或超出范围</translation></message>
<message><source>a point load in a span</source><translation>跨内集中荷载</translation></message>
<message><source>a point needs three coordinates</source><translation>点需要三个坐标</translation></message>
<message><source>a polygon has more corners than the limit of {0}</source><translation>某个多边形的顶点数超过上限 {0}</translation></message>
<message><source>a settlement</source><translation>沉降</translation></message>
<message><source>a temperature</source><translation>温度作用</translation></message>
<message><source>a thickness is not a positive number, or is out of range</source><translation>某个厚度不是正数或超出范围</translation></message>
<message><source>a value</source><translation>一个值</translation></message>
<message><source>a variable</source><translation>变量</translation></message>
<message><source>above</source><translation>高于</translation></message>
<message><source>above the target of {0}</source><translation>高于目标 {0}</translation></message>
<message><source>above {0}</source><translation>高于 {0}</translation></message>
<message><source>add a force</source><translation>添加力</translation></message>
<message><source>add a load test</source><translation>添加荷载试验</translation></message>
<message><source>add a pressure</source><translation>添加压力</translation></message>
<message><source>add a sea state</source><translation>添加海况</translation></message>
<message><source>add lack of fit</source><translation>添加制造误差</translation></message>
<message><source>add temperature</source><translation>添加温度</translation></message>
<message><source>after failure</source><translation>失效后</translation></message>
<message><source>along</source><translation>纵向</translation></message>
<message><source>alternating plasticity</source><translation>交变塑性</translation></message>
<message><source>always shakes down</source><translation>总能安定</translation></message>
<message><source>an element of the type {0} needs {1} nodes</source><translation>{0} 型单元需要 {1} 个节点</translation></message>
<message><source>an instability</source><translation>失稳</translation></message>
<message><source>an instance takes one line with a shift, and then one with a rotation</source><translation>实例应先有一行平移，再有一行旋转</translation></message>
<message><source>an operator, such as *, is missing before '{0}'</source><translation>“{0}”之前缺少运算符（如 *）</translation></message>
<message><source>an untitled model</source><translation>未命名模型</translation></message>
<message><source>and</source><translation>和</translation></message>
<message><source>angle</source><translation>角度</translation></message>
<message><source>angle of the support</source><translation>支座角度</translation></message>
<message><source>any significant element fails</source><translation>任一主要单元失效</translation></message>
<message><source>approximate</source><translation>近似</translation></message>
<message><source>approximate upper bound on Pf</source><translation>Pf 的近似上界</translation></message>
<message><source>approximate {0}</source><translation>近似{0}</translation></message>
<message><source>around</source><translation>环向</translation></message>
<message><source>as-set</source><translation>按模型设置</translation></message>
<message><source>assignment's title</source><translation>作业标题</translation></message>
<message><source>at end</source><translation>末端</translation></message>
<message><source>at likely values, such as {0}</source><translation>在可能出现的取值处，例如 {0}</translation></message>
<message><source>at start</source><translation>始端</translation></message>
<message><source>at the target of {0}</source><translation>恰达目标 {0}</translation></message>
<message><source>at {0}</source><translation>恰为 {0}</translation></message>
<message><source>automatic</source><translation>自动</translation></message>
<message><source>axes</source><translation>轴</translation></message>
<message><source>axial</source><translation>轴向</translation></message>
<message><source>axial yielding</source><translation>轴向屈服</translation></message>
<message><source>bar</source><translation>杆</translation></message>
<message><source>bar {0}</source><translation>杆 {0}</translation></message>
<message><source>bars</source><translation>杆</translation></message>
<message><source>base</source><translation>底宽</translation></message>
<message><source>base tie</source><translation>底部系杆</translation></message>
<message><source>bay</source><translation>跨</translation></message>
<message><source>bay {0}</source><translation>第 {0} 跨</translation></message>
<message><source>bays</source><translation>跨数</translation></message>
<message><source>beam</source><translation>梁</translation></message>
<message><source>beam {0}</source><translation>梁 {0}</translation></message>
<message><source>beam-column</source><translation>压弯失稳</translation></message>
<message><source>beams</source><translation>梁</translation></message>
<message><source>becomes unstable</source><translation>失稳</translation></message>
<message><source>before the evidence {0}</source><translation>验证之前 {0}</translation></message>
<message><source>behaviour</source><translation>性能</translation></message>
<message><source>below the target of {0}</source><translation>低于目标 {0}</translation></message>
<message><source>below {0}</source><translation>低于 {0}</translation></message>
<message><source>between</source><translation>之间</translation></message>
<message><source>beyond any likely load</source><translation>超出任何可能的荷载</translation></message>
<message><source>bottom chord</source><translation>下弦杆</translation></message>
<message><source>bounds</source><translation>界限</translation></message>
<message><source>branch</source><translation>支管</translation></message>
<message><source>breaks</source><translation>断裂</translation></message>
<message><source>brittle</source><translation>脆性</translation></message>
<message><source>buckle</source><translation>屈曲</translation></message>
<message><source>buckles</source><translation>屈曲</translation></message>
<message><source>buckling</source><translation>屈曲</translation></message>
<message><source>buckling (no I)</source><translation>屈曲（缺少 I）</translation></message>
<message><source>buckling of {0}</source><translation>{0}屈曲</translation></message>
<message><source>by</source><translation>方法</translation></message>
<message><source>c = Wpl/area</source><translation>c = Wpl/面积</translation></message>
<message><source>c.o.v.</source><translation>变异系数</translation></message>
<message><source>c.o.v. of {0}</source><translation>{0} 的变异系数</translation></message>
<message><source>calibration studies of the Eurocodes that build on the JCSS code</source><translation>以 JCSS 规范为基础的欧洲规范校准研究</translation></message>
<message><source>can neither pass a deflection limit nor collapse</source><translation>既不会挠度超限也不会倒塌</translation></message>
<message><source>cannot collapse</source><translation>不会倒塌</translation></message>
<message><source>cannot fail</source><translation>不会失效</translation></message>
<message><source>cannot have these parameters</source><translation>不能取这些参数</translation></message>
<message><source>cannot have {0} as its {1} fractile with this spread</source><translation>在此离散程度下不能以 {0} 作为 {1} 分位值</translation></message>
<message><source>cannot tell</source><translation>无法判定</translation></message>
<message><source>cannot tell: target {0}</source><translation>无法判定：目标 {0}</translation></message>
<message><source>capacity</source><translation>承载力</translation></message>
<message><source>capacity at end</source><translation>末端承载力</translation></message>
<message><source>capacity at start</source><translation>始端承载力</translation></message>
<message><source>capacity from the section</source><translation>由截面确定承载力</translation></message>
<message><source>catalogue</source><translation>型钢库</translation></message>
<message><source>cells</source><translation>单元</translation></message>
<message><source>cells across</source><translation>横向单元数</translation></message>
<message><source>cells along</source><translation>纵向单元数</translation></message>
<message><source>centre {0}</source><translation>中{0}</translation></message>
<message><source>changeover</source><translation>转换点</translation></message>
<message><source>characteristic value</source><translation>标准值</translation></message>
<message><source>characters in its limit states</source><translation>个极限状态字符</translation></message>
<message><source>checked</source><translation>已校核</translation></message>
<message><source>checked on this mesh</source><translation>已在此网格上校核</translation></message>
<message><source>checked {0}</source><translation>已校核 {0}</translation></message>
<message><source>circle</source><translation>圆形</translation></message>
<message><source>collapse</source><translation>倒塌</translation></message>
<message><source>collapse of {0}</source><translation>{0}破坏</translation></message>
<message><source>collapsed</source><translation>倒塌</translation></message>
<message><source>collapses</source><translation>倒塌</translation></message>
<message><source>column</source><translation>柱</translation></message>
<message><source>column {0}</source><translation>柱 {0}</translation></message>
<message><source>columns</source><translation>柱</translation></message>
<message><source>compression</source><translation>受压</translation></message>
<message><source>compression capacity</source><translation>受压承载力</translation></message>
<message><source>constant</source><translation>常量</translation></message>
<message><source>copies</source><translation>副本</translation></message>
<message><source>copies rho</source><translation>副本间 ρ</translation></message>
<message><source>correlation</source><translation>相关系数</translation></message>
<message><source>correlation of copies</source><translation>副本的相关系数</translation></message>
<message><source>correlation of the group</source><translation>该组的相关系数</translation></message>
<message><source>correlation of {0}</source><translation>{0} 的相关系数</translation></message>
<message><source>correlations</source><translation>相关系数</translation></message>
<message><source>cost</source><translation>造价</translation></message>
<message><source>count</source><translation>计数</translation></message>
<message><source>crack in fatigue</source><translation>疲劳开裂</translation></message>
<message><source>cracks through</source><translation>裂穿</translation></message>
<message><source>curve</source><translation>曲线</translation></message>
<message><source>da/dN = C ΔKᵐ, in mm a cycle and MPa √mm.</source><translation>da/dN = C ΔKᵐ，单位为 mm/次和 MPa √mm。</translation></message>
<message><source>damage; 1 is collapse</source><translation>损伤；1 为倒塌</translation></message>
<message><source>deflection limit in {0}</source><translation>{0} 向挠度限值</translation></message>
<message><source>deflection of node {0}</source><translation>节点 {0} 的挠度</translation></message>
<message><source>density</source><translation>概率密度</translation></message>
<message><source>depth</source><translation>截面高度</translation></message>
<message><source>design point</source><translation>验算点</translation></message>
<message><source>design values</source><translation>验算点值</translation></message>
<message><source>design-point</source><translation>验算点</translation></message>
<message><source>design-points</source><translation>验算点</translation></message>
<message><source>deviation</source><translation>标准差</translation></message>
<message><source>did not shake down</source><translation>未安定</translation></message>
<message><source>discarded</source><translation>已舍弃</translation></message>
<message><source>disputed</source><translation>存疑</translation></message>
<message><source>distribution</source><translation>分布</translation></message>
<message><source>divisions</source><translation>分段数</translation></message>
<message><source>does not use the evidence</source><translation>不使用验证信息</translation></message>
<message><source>drawing</source><translation>图形</translation></message>
<message><source>ductile</source><translation>延性</translation></message>
<message><source>each by itself</source><translation>各自单独计</translation></message>
<message><source>earlier results</source><translation>先前的结果</translation></message>
<message><source>eigenvalue</source><translation>特征值</translation></message>
<message><source>elastic forces at this mechanism's design point</source><translation>此机构验算点处的弹性内力</translation></message>
<message><source>elastic forces under the mean loads</source><translation>平均荷载下的弹性内力</translation></message>
<message><source>element {0} is defined twice</source><translation>单元 {0} 重复定义</translation></message>
<message><source>elements</source><translation>单元</translation></message>
<message><source>end</source><translation>末端</translation></message>
<message><source>end capacity</source><translation>末端承载力</translation></message>
<message><source>entries that are copied with = are not read</source><translation>不支持用 = 复制的条目</translation></message>
<message><source>every pair</source><translation>每一对</translation></message>
<message><source>expansion</source><translation>线膨胀系数</translation></message>
<message><source>explored</source><translation>已探索</translation></message>
<message><source>exponential</source><translation>指数分布</translation></message>
<message><source>external</source><translation>外部</translation></message>
<message><source>external reference</source><translation>外部参照</translation></message>
<message><source>faces the other way than its neighbour, so a pressure has no one side</source><translation>与相邻单元朝向相反，压力方向无法确定</translation></message>
<message><source>factor</source><translation>系数</translation></message>
<message><source>factor of {0}</source><translation>{0}的系数</translation></message>
<message><source>fail: {0}</source><translation>不满足：{0}</translation></message>
<message><source>failed</source><translation>失效</translation></message>
<message><source>failing to shake down</source><translation>不安定</translation></message>
<message><source>failure (a deflection past its limit, or collapse)</source><translation>失效（挠度超限或倒塌）</translation></message>
<message><source>failure (a formula below zero)</source><translation>失效（公式小于零）</translation></message>
<message><source>failure elements</source><translation>失效单元</translation></message>
<message><source>failure elements × variables</source><translation>失效单元 × 变量</translation></message>
<message><source>failure tree</source><translation>失效树</translation></message>
<message><source>falling diagonal</source><translation>下斜杆</translation></message>
<message><source>far {0}</source><translation>严重{0}</translation></message>
<message><source>fatigue</source><translation>疲劳</translation></message>
<message><source>fatigue approach</source><translation>疲劳分析方法</translation></message>
<message><source>fatigue of {0}</source><translation>{0}疲劳</translation></message>
<message><source>first order: {0}</source><translation>一阶：{0}</translation></message>
<message><source>first-order</source><translation>一阶</translation></message>
<message><source>first-order theory, β {0} in second-order; {1}</source><translation>一阶理论，二阶 β 为 {0}；{1}</translation></message>
<message><source>first-order theory; {0}</source><translation>一阶理论；{0}</translation></message>
<message><source>first-order {0}</source><translation>{0}（一阶）</translation></message>
<message><source>first-order, not a bound</source><translation>一次近似，非界限</translation></message>
<message><source>first-order, {0}</source><translation>一阶，{0}</translation></message>
<message><source>fixed</source><translation>固定</translation></message>
<message><source>fixed loads</source><translation>固定荷载</translation></message>
<message><source>floor {0} beam</source><translation>第 {0} 层梁</translation></message>
<message><source>foot</source><translation>底部</translation></message>
<message><source>for {0}</source><translation>基准期 {0}</translation></message>
<message><source>force</source><translation>力</translation></message>
<message><source>forces at the ring's point</source><translation>圆环所在点的内力</translation></message>
<message><source>forces at this step's design point</source><translation>本步验算点处的内力</translation></message>
<message><source>formula</source><translation>公式</translation></message>
<message><source>formula {0}</source><translation>公式 {0}</translation></message>
<message><source>fractile</source><translation>分位数</translation></message>
<message><source>frame</source><translation>框架</translation></message>
<message><source>frechet</source><translation>Fréchet 分布</translation></message>
<message><source>free</source><translation>自由</translation></message>
<message><source>free-form surface</source><translation>自由曲面</translation></message>
<message><source>from</source><translation>从</translation></message>
<message><source>g at the
means</source><translation>均值处
的 g</translation></message>
<message><source>gamma</source><translation>伽马分布</translation></message>
<message><source>given by</source><translation>给定方式</translation></message>
<message><source>given the evidence</source><translation>计入验证信息</translation></message>
<message><source>global stability</source><translation>整体稳定</translation></message>
<message><source>greatest</source><translation>上限</translation></message>
<message><source>greatest area</source><translation>最大面积</translation></message>
<message><source>group</source><translation>分组</translation></message>
<message><source>groups</source><translation>分组</translation></message>
<message><source>gumbel</source><translation>耿贝尔分布</translation></message>
<message><source>gumbel-min</source><translation>耿贝尔极小值分布</translation></message>
<message><source>hardening</source><translation>强化</translation></message>
<message><source>has '{0}', so its 'after_failure' must be '{1}'</source><translation>设有“{0}”，因此“after_failure”必须是“{1}”</translation></message>
<message><source>has a 'least_area' above its 'greatest_area'</source><translation>的“least_area”大于“greatest_area”</translation></message>
<message><source>has a 'range' whose low end is above its high end</source><translation>的“range”下限高于上限</translation></message>
<message><source>has a wall thicker than its radius</source><translation>的壁厚大于半径</translation></message>
<message><source>has an 'interaction', which needs it to be ductile</source><translation>设有“interaction”，因此必须是延性的</translation></message>
<message><source>has no room for its web, flanges and root radius</source><translation>容纳不下腹板、翼缘和圆角</translation></message>
<message><source>has sea states that together last more than all of the time</source><translation>各海况的时间比例之和大于 1</translation></message>
<message><source>has too many entries</source><translation>的项数过多</translation></message>
<message><source>head</source><translation>顶部</translation></message>
<message><source>height</source><translation>高度</translation></message>
<message><source>hexahedron</source><translation>六面体</translation></message>
<message><source>hidden</source><translation>被遮蔽</translation></message>
<message><source>higher {0}</source><translation>{0}更高</translation></message>
<message><source>hold only the modes that are listed</source><translation>只含所列模式</translation></message>
<message><source>horizontal</source><translation>水平杆</translation></message>
<message><source>imperfection</source><translation>初始缺陷</translation></message>
<message><source>impossible</source><translation>不可能</translation></message>
<message><source>in line {0} of {1}, {2}</source><translation>{1} 第 {0} 行，{2}</translation></message>
<message><source>in line {0}, {1}</source><translation>第 {0} 行，{1}</translation></message>
<message><source>in {0} iterations</source><translation>在 {0} 次迭代内</translation></message>
<message><source>incomplete</source><translation>不完整</translation></message>
<message><source>incomplete, {0} unexplored</source><translation>不完整，{0} 未探索</translation></message>
<message><source>inertia exponent</source><translation>惯性矩指数</translation></message>
<message><source>input/output error</source><translation>输入/输出错误</translation></message>
<message><source>instability</source><translation>失稳</translation></message>
<message><source>instability of {0}</source><translation>{0}失稳</translation></message>
<message><source>intact</source><translation>完好</translation></message>
<message><source>intact, {0}</source><translation>完好，{0}</translation></message>
<message><source>integration</source><translation>积分</translation></message>
<message><source>interaction</source><translation>相关关系</translation></message>
<message><source>internal</source><translation>内部</translation></message>
<message><source>is a {0} and cannot have '{1}'</source><translation>是{0}，不能有“{1}”</translation></message>
<message><source>is a {0} and needs '{1}'</source><translation>是{0}，需要“{1}”</translation></message>
<message><source>is degenerate: it has next to no area</source><translation>已退化：面积几乎为零</translation></message>
<message><source>is disconnected: no edges lead to the rest</source><translation>不连通：没有边与其余部分相连</translation></message>
<message><source>is not valid</source><translation>无效</translation></message>
<message><source>is on a member and cannot have '{0}' without 'at'</source><translation>作用于构件，没有“at”时不能有“{0}”</translation></message>
<message><source>is the 'weight' of the whole structure and cannot have 'node' or 'member'</source><translation>是整个结构的自重（“weight”），不能有“node”或“member”</translation></message>
<message><source>is there twice</source><translation>重复出现</translation></message>
<message><source>is {0} after failure and needs '{1}'</source><translation>失效后为{0}，需要“{1}”</translation></message>
<message><source>is {0} and cannot have 'bounds'</source><translation>为{0}，不能有“bounds”</translation></message>
<message><source>is {0} and cannot have '{1}'</source><translation>为{0}，不能有“{1}”</translation></message>
<message><source>is {0} and needs 'bounds'</source><translation>为{0}，需要“bounds”</translation></message>
<message><source>it did not converge</source><translation>未收敛</translation></message>
<message><source>it does not start with a group code</source><translation>未以组码开头</translation></message>
<message><source>it has elements of the type {0}, which is not known</source><translation>含有未知类型 {0} 的单元</translation></message>
<message><source>it has no POINTS</source><translation>缺少 POINTS</translation></message>
<message><source>it has no section ${0}</source><translation>缺少 ${0} 段</translation></message>
<message><source>it has no supports</source><translation>没有支座</translation></message>
<message><source>it has no triangles or quadrilaterals</source><translation>没有三角形或四边形</translation></message>
<message><source>it has no triangles or quadrilaterals, only {0}</source><translation>没有三角形或四边形，只有 {0}</translation></message>
<message><source>it has the section ${0} twice</source><translation>${0} 段出现两次</translation></message>
<message><source>it has {0} characters, and the limit is {1}</source><translation>有 {0} 个字符，而上限为 {1}</translation></message>
<message><source>it holds more than its counts announce</source><translation>内容多于其声明的数量</translation></message>
<message><source>it is cut short</source><translation>文件不完整</translation></message>
<message><source>it is cut short before 'endsolid'</source><translation>文件在“endsolid”之前中断</translation></message>
<message><source>it is cut short inside a part or an instance</source><translation>文件在部件或实例内中断</translation></message>
<message><source>it is cut short, or a count in it is wrong</source><translation>文件不完整，或其中的计数有误</translation></message>
<message><source>it is cut short, or a part of it is missing or out of place</source><translation>文件不完整，或部分内容缺失、错位</translation></message>
<message><source>it is empty</source><translation>文件为空</translation></message>
<message><source>it is neither STL as text nor as long as binary STL with its number of facets</source><translation>既不是文本 STL，长度也与二进制 STL 的面片数不符</translation></message>
<message><source>it is nested too deeply, past the limit of {0}</source><translation>嵌套超过上限 {0}</translation></message>
<message><source>it makes more triangles than the limit of {0}</source><translation>三角形数量超过上限 {0}</translation></message>
<message><source>it makes {0} triangles, and the limit is {1}</source><translation>生成 {0} 个三角形，而上限为 {1}</translation></message>
<message><source>iteration; β stands at each point</source><translation>迭代次数；各点标注 β</translation></message>
<message><source>iterations</source><translation>迭代</translation></message>
<message><source>its OFFSETS do not fit its CONNECTIVITY</source><translation>OFFSETS 与 CONNECTIVITY 不匹配</translation></message>
<message><source>its cells and their types differ in number</source><translation>单元数与单元类型数不一致</translation></message>
<message><source>its cells have no addresses; open it in a spreadsheet and save it</source><translation>单元格没有地址；请在电子表格软件中打开并保存</translation></message>
<message><source>its faces have no list of vertices</source><translation>面没有顶点列表</translation></message>
<message><source>its header has no end</source><translation>文件头没有结束</translation></message>
<message><source>its section ${0} has no end</source><translation>${0} 段没有结束</translation></message>
<message><source>its suffix is not that of a known format</source><translation>扩展名不属于已知格式</translation></message>
<message><source>joint</source><translation>节点</translation></message>
<message><source>keeps</source><translation>保留</translation></message>
<message><source>keeps its value</source><translation>取值不变</translation></message>
<message><source>lack of fit</source><translation>制造误差</translation></message>
<message><source>lacks the model of a step</source><translation>缺少某一步的模型</translation></message>
<message><source>last</source><translation>最终</translation></message>
<message><source>layer {0}</source><translation>图层 {0}</translation></message>
<message><source>lean either way ({0})</source><translation>双向侧倾（{0}）</translation></message>
<message><source>least</source><translation>下限</translation></message>
<message><source>least area</source><translation>最小面积</translation></message>
<message><source>leave out</source><translation>忽略</translation></message>
<message><source>left end</source><translation>左端</translation></message>
<message><source>left half</source><translation>左半段</translation></message>
<message><source>left leg</source><translation>左主腿</translation></message>
<message><source>left with a residual strength</source><translation>具有残余强度</translation></message>
<message><source>left {0}</source><translation>左{0}</translation></message>
<message><source>length</source><translation>长度</translation></message>
<message><source>less {0}</source><translation>{0}减小</translation></message>
<message><source>level {0}</source><translation>第 {0} 层</translation></message>
<message><source>level {0}, approximate</source><translation>第 {0} 级，近似</translation></message>
<message><source>levels</source><translation>层数</translation></message>
<message><source>likeliest</source><translation>最可能</translation></message>
<message><source>limit</source><translation>极限荷载</translation></message>
<message><source>limit x</source><translation>限值 x</translation></message>
<message><source>limit y</source><translation>限值 y</translation></message>
<message><source>limit z</source><translation>限值 z</translation></message>
<message><source>line</source><translation>线</translation></message>
<message><source>linear</source><translation>线性</translation></message>
<message><source>load</source><translation>荷载</translation></message>
<message><source>load at</source><translation>荷载位置</translation></message>
<message><source>load factor</source><translation>荷载系数</translation></message>
<message><source>load factor, at the means</source><translation>荷载系数（均值处）</translation></message>
<message><source>load from</source><translation>荷载起点</translation></message>
<message><source>load to</source><translation>荷载终点</translation></message>
<message><source>loads</source><translation>荷载</translation></message>
<message><source>lognormal</source><translation>对数正态分布</translation></message>
<message><source>lost members to find Pf for</source><translation>需计算 Pf 的缺失构件</translation></message>
<message><source>lower</source><translation>下限</translation></message>
<message><source>lower bound</source><translation>下界</translation></message>
<message><source>lower bound on Pf</source><translation>Pf 的下界</translation></message>
<message><source>lower end</source><translation>下端</translation></message>
<message><source>lower half</source><translation>下半段</translation></message>
<message><source>lower {0}</source><translation>{0}更低</translation></message>
<message><source>m = n − r = {0} − {1} = {2} fundamental mechanisms, {3} of them at joints.</source><translation>m = n − r = {0} − {1} = {2} 个基本机构，其中 {3} 个为节点机构。</translation></message>
<message><source>mean</source><translation>均值</translation></message>
<message><source>mean of {0}</source><translation>{0} 的均值</translation></message>
<message><source>means</source><translation>均值</translation></message>
<message><source>mechanism</source><translation>机构</translation></message>
<message><source>mechanisms</source><translation>机构</translation></message>
<message><source>mechanisms to branch from</source><translation>用于分支的机构</translation></message>
<message><source>median</source><translation>中位数</translation></message>
<message><source>meets the target of {0}</source><translation>满足目标 {0}</translation></message>
<message><source>meets {0}</source><translation>满足 {0}</translation></message>
<message><source>member</source><translation>构件</translation></message>
<message><source>member forces to analyse</source><translation>待分析的内力</translation></message>
<message><source>member forces × load variables</source><translation>内力 × 荷载变量</translation></message>
<message><source>member {0}</source><translation>构件 {0}</translation></message>
<message><source>members</source><translation>构件</translation></message>
<message><source>members {0}</source><translation>构件 {0}</translation></message>
<message><source>merge within</source><translation>合并容差</translation></message>
<message><source>method</source><translation>方法</translation></message>
<message><source>middle</source><translation>中部</translation></message>
<message><source>mixed</source><translation>多个值</translation></message>
<message><source>mode</source><translation>模式</translation></message>
<message><source>mode {0}</source><translation>模式 {0}</translation></message>
<message><source>model</source><translation>模型</translation></message>
<message><source>modes</source><translation>模式</translation></message>
<message><source>modes {0}</source><translation>模式 {0}</translation></message>
<message><source>moment</source><translation>力矩</translation></message>
<message><source>moment exponent</source><translation>弯矩指数</translation></message>
<message><source>moment x</source><translation>力矩 x</translation></message>
<message><source>moment y</source><translation>力矩 y</translation></message>
<message><source>monte-carlo</source><translation>蒙特卡罗</translation></message>
<message><source>more</source><translation>更多</translation></message>
<message><source>more {0}</source><translation>{0}增大</translation></message>
<message><source>most</source><translation>最大</translation></message>
<message><source>must be '{0}' or a whole number from 1</source><translation>必须是“{0}”或不小于 1 的整数</translation></message>
<message><source>must be a finite number</source><translation>必须是有限数</translation></message>
<message><source>must be a list</source><translation>必须是列表</translation></message>
<message><source>must be a number</source><translation>必须是数字</translation></message>
<message><source>must be a number, a variable's name, or a variable with a factor</source><translation>必须是数字、变量名或带系数的变量</translation></message>
<message><source>must be a whole number</source><translation>必须是整数</translation></message>
<message><source>must be an object in braces</source><translation>必须是花括号中的对象</translation></message>
<message><source>must be at least {0}</source><translation>必须不小于 {0}</translation></message>
<message><source>must be at most {0}</source><translation>必须不大于 {0}</translation></message>
<message><source>must be greater than 0</source><translation>必须大于 0</translation></message>
<message><source>must be greater than {0}</source><translation>必须大于 {0}</translation></message>
<message><source>must be less than {0}</source><translation>必须小于 {0}</translation></message>
<message><source>must be smaller than {0}</source><translation>必须小于 {0}</translation></message>
<message><source>must be text</source><translation>必须是文本</translation></message>
<message><source>must be {0}</source><translation>必须是 {0}</translation></message>
<message><source>must have just {0} to be of the kind {1}</source><translation>必须恰好有 {0} 才属于 {1} 类</translation></message>
<message><source>must not be empty</source><translation>不能为空</translation></message>
<message><source>must start before it ends in 'over'</source><translation>的“over”起点必须在终点之前</translation></message>
<message><source>name</source><translation>名称</translation></message>
<message><source>name of limit state {0}</source><translation>极限状态 {0} 的名称</translation></message>
<message><source>needs 'axes' that are not parallel, and then no 'angle'</source><translation>需要互不平行的“axes”，且不能再有“angle”</translation></message>
<message><source>needs 'cells' of three or four nodes each</source><translation>需要各含三或四个节点的“cells”</translation></message>
<message><source>needs a c.o.v. of at most 20</source><translation>需要不大于 20 的变异系数</translation></message>
<message><source>needs a deviation below {0} within its bounds</source><translation>在此界限内需要标准差小于 {0}</translation></message>
<message><source>needs a lower and an upper bound with the mean between them</source><translation>需要上下界，且均值位于其间</translation></message>
<message><source>needs a positive mean</source><translation>需要正的均值</translation></message>
<message><source>needs a sea state with a stress</source><translation>需要带应力的海况</translation></message>
<message><source>needs a shape above 2 to have a deviation</source><translation>需要形状参数大于 2 才有标准差</translation></message>
<message><source>needs a smaller deviation, or wider bounds</source><translation>需要更小的标准差或更宽的界限</translation></message>
<message><source>needs either 'constant' for an S–N curve or 'crack' for Paris's law, and only one of them</source><translation>需要“constant”（S–N 曲线）或“crack”（Paris 公式），且只能有一个</translation></message>
<message><source>needs either 'node', 'member' or 'shell', and only one of them</source><translation>需要“node”“member”或“shell”，且只能有一个</translation></message>
<message><source>needs either 'std' or 'cov', and only one of them</source><translation>需要“std”或“cov”，且只能有一个</translation></message>
<message><source>needs its mean between its bounds</source><translation>需要均值位于上下界之间</translation></message>
<message><source>needs positive shapes</source><translation>需要正的形状参数</translation></message>
<message><source>needs two entries, or in space three</source><translation>需要两项，空间模型需要三项</translation></message>
<message><source>needs two or more different names in 'between'</source><translation>的“between”中需要至少两个不同的名称</translation></message>
<message><source>negative bending</source><translation>负弯矩</translation></message>
<message><source>negative deflection</source><translation>负向挠度</translation></message>
<message><source>never</source><translation>永不</translation></message>
<message><source>new design</source><translation>新设计</translation></message>
<message><source>new each year</source><translation>每年重新取值</translation></message>
<message><source>new every {0} years</source><translation>每 {0} 年重新取值</translation></message>
<message><source>next: β {0}</source><translation>下一个：β {0}</translation></message>
<message><source>no further failure</source><translation>不再失效</translation></message>
<message><source>no load</source><translation>无荷载</translation></message>
<message><source>no probability</source><translation>不计算概率</translation></message>
<message><source>no sample failed</source><translation>没有样本失效</translation></message>
<message><source>no useful accuracy</source><translation>的精度不可用</translation></message>
<message><source>node</source><translation>节点</translation></message>
<message><source>node {0}</source><translation>节点 {0}</translation></message>
<message><source>node {0} has a support or a limit</source><translation>节点 {0} 有支座或限值</translation></message>
<message><source>node {0} is defined twice</source><translation>节点 {0} 重复定义</translation></message>
<message><source>node {0}: {1} [{2}]</source><translation>节点 {0}：{1} [{2}]</translation></message>
<message><source>node {0}: −{1} [{2}]</source><translation>节点 {0}：−{1} [{2}]</translation></message>
<message><source>nodes</source><translation>节点</translation></message>
<message><source>nodes are read in rectangular or cylindrical coordinates only</source><translation>只能读取直角坐标或柱坐标下的节点</translation></message>
<message><source>nodes {0}</source><translation>节点 {0}</translation></message>
<message><source>nominal value</source><translation>标准值</translation></message>
<message><source>none</source><translation>无</translation></message>
<message><source>none of its cells has an area</source><translation>所有单元的面积均为零</translation></message>
<message><source>none of these modes</source><translation>无上述模式</translation></message>
<message><source>none suffices</source><translation>均不满足</translation></message>
<message><source>normal</source><translation>正态分布</translation></message>
<message><source>not above</source><translation>不高于</translation></message>
<message><source>not comparable</source><translation>不可比</translation></message>
<message><source>not converged</source><translation>未收敛</translation></message>
<message><source>not explored so far</source><translation>尚未探索</translation></message>
<message><source>not fully screened</source><translation>未完全筛查</translation></message>
<message><source>not given</source><translation>未给出</translation></message>
<message><source>not needed</source><translation>不需要</translation></message>
<message><source>not of collapse</source><translation>非倒塌概率</translation></message>
<message><source>not proved</source><translation>未经证明</translation></message>
<message><source>numbers of the type '{0}' are not read</source><translation>不支持“{0}”类型的数</translation></message>
<message><source>of</source><translation>属于</translation></message>
<message><source>of the selected mode</source><translation>所选模式</translation></message>
<message><source>of the system</source><translation>体系</translation></message>
<message><source>of what</source><translation>对象</translation></message>
<message><source>on a member</source><translation>构件荷载</translation></message>
<message><source>on a node</source><translation>节点荷载</translation></message>
<message><source>on a shell</source><translation>壳体荷载</translation></message>
<message><source>on the 5% fractile of a strength, and the 95% fractile of a load</source><translation>相对于抗力的 5% 分位值和荷载的 95% 分位值</translation></message>
<message><source>on the planes of the listed modes</source><translation>基于所列模式的平面</translation></message>
<message><source>on {0}</source><translation>乘于 {0}</translation></message>
<message><source>one year</source><translation>1 年</translation></message>
<message><source>only OFF as text, with three coordinates, is read</source><translation>只支持三维坐标的文本 OFF</translation></message>
<message><source>only a bound</source><translation>仅为界限</translation></message>
<message><source>only versions 2, 4.0 and 4.1 of Gmsh's format are read</source><translation>只支持 Gmsh 格式的 2、4.0 和 4.1 版</translation></message>
<message><source>or</source><translation>或</translation></message>
<message><source>outside</source><translation>之外</translation></message>
<message><source>own weight</source><translation>自重</translation></message>
<message><source>panel {0}</source><translation>第 {0} 节间</translation></message>
<message><source>panels</source><translation>节间数</translation></message>
<message><source>parameter</source><translation>参数</translation></message>
<message><source>part 2, live load</source><translation>第 2 部分，活荷载</translation></message>
<message><source>part 2, self-weight</source><translation>第 2 部分，自重</translation></message>
<message><source>part 2, snow</source><translation>第 2 部分，雪</translation></message>
<message><source>part 2, wind</source><translation>第 2 部分，风</translation></message>
<message><source>part 3, model uncertainties</source><translation>第 3 部分，模型不确定性</translation></message>
<message><source>part 3, structural steel</source><translation>第 3 部分，结构钢</translation></message>
<message><source>pass: {0}</source><translation>满足：{0}</translation></message>
<message><source>passed a deflection limit or collapsed</source><translation>挠度超限或倒塌</translation></message>
<message><source>path</source><translation>路径</translation></message>
<message><source>paths</source><translation>路径</translation></message>
<message><source>per unit of the variable; bars are per deviation</source><translation>按变量的单位计；横条按标准差计</translation></message>
<message><source>period</source><translation>时段</translation></message>
<message><source>physical space</source><translation>原始空间</translation></message>
<message><source>pinned</source><translation>铰支</translation></message>
<message><source>pipe</source><translation>主管</translation></message>
<message><source>plane, or its first variable</source><translation>平面或其第一个变量</translation></message>
<message><source>plate</source><translation>板</translation></message>
<message><source>point</source><translation>点</translation></message>
<message><source>polygon</source><translation>多边形</translation></message>
<message><source>positive bending</source><translation>正弯矩</translation></message>
<message><source>positive deflection</source><translation>正向挠度</translation></message>
<message><source>post</source><translation>竖杆</translation></message>
<message><source>preset</source><translation>预设</translation></message>
<message><source>pressure</source><translation>压力</translation></message>
<message><source>prism</source><translation>棱柱</translation></message>
<message><source>probability</source><translation>概率</translation></message>
<message><source>problems</source><translation>问题</translation></message>
<message><source>pruned</source><translation>已剪枝</translation></message>
<message><source>pyramid</source><translation>棱锥</translation></message>
<message><source>quadrilateral</source><translation>四边形</translation></message>
<message><source>quantity</source><translation>物理量</translation></message>
<message><source>qx (right)</source><translation>qx（向右）</translation></message>
<message><source>qx at end</source><translation>末端 qx</translation></message>
<message><source>qx end</source><translation>末端 qx</translation></message>
<message><source>qy (up)</source><translation>qy（向上）</translation></message>
<message><source>qy at end</source><translation>末端 qy</translation></message>
<message><source>qy end</source><translation>末端 qy</translation></message>
<message><source>qz at end</source><translation>末端 qz</translation></message>
<message><source>qz end</source><translation>末端 qz</translation></message>
<message><source>radius</source><translation>半径</translation></message>
<message><source>rafter</source><translation>斜梁</translation></message>
<message><source>rafters</source><translation>斜梁</translation></message>
<message><source>random</source><translation>随机</translation></message>
<message><source>range</source><translation>范围</translation></message>
<message><source>range from</source><translation>范围下限</translation></message>
<message><source>range high</source><translation>范围上限</translation></message>
<message><source>range low</source><translation>范围下限</translation></message>
<message><source>range to</source><translation>范围上限</translation></message>
<message><source>rank</source><translation>秩</translation></message>
<message><source>ratcheting</source><translation>棘轮效应</translation></message>
<message><source>reaches its limit</source><translation>达到限值</translation></message>
<message><source>rectangle</source><translation>矩形</translation></message>
<message><source>reference period</source><translation>基准期</translation></message>
<message><source>release at {0}</source><translation>{0}释放</translation></message>
<message><source>released</source><translation>释放</translation></message>
<message><source>remove a sea state</source><translation>删除海况</translation></message>
<message><source>remove test {0}</source><translation>删除试验 {0}</translation></message>
<message><source>residual</source><translation>残余</translation></message>
<message><source>resistance</source><translation>抗力</translation></message>
<message><source>results</source><translation>个结果</translation></message>
<message><source>right end</source><translation>右端</translation></message>
<message><source>right half</source><translation>右半段</translation></message>
<message><source>right leg</source><translation>右主腿</translation></message>
<message><source>right {0}</source><translation>右{0}</translation></message>
<message><source>rings</source><translation>环数</translation></message>
<message><source>rise</source><translation>矢高</translation></message>
<message><source>rising diagonal</source><translation>上斜杆</translation></message>
<message><source>roller</source><translation>滚轴</translation></message>
<message><source>roof</source><translation>屋盖</translation></message>
<message><source>roof beam</source><translation>屋面梁</translation></message>
<message><source>rotation</source><translation>转动</translation></message>
<message><source>rotation of joint {0}</source><translation>节点 {0} 转动</translation></message>
<message><source>rupture</source><translation>断裂</translation></message>
<message><source>ruptures</source><translation>拉断</translation></message>
<message><source>ruptures at</source><translation>断裂于</translation></message>
<message><source>safe</source><translation>安全</translation></message>
<message><source>sampled, c.o.v. {0}</source><translation>抽样，变异系数 {0}</translation></message>
<message><source>samples</source><translation>样本数</translation></message>
<message><source>sea state {0} {1}</source><translation>海况 {0} {1}</translation></message>
<message><source>second order: peak {0}</source><translation>二阶：峰值 {0}</translation></message>
<message><source>second variable</source><translation>第二个变量</translation></message>
<message><source>second-order</source><translation>二阶</translation></message>
<message><source>second-order analysis</source><translation>二阶分析</translation></message>
<message><source>second-order forces at this step</source><translation>本步的二阶内力</translation></message>
<message><source>second-order theory</source><translation>二阶理论</translation></message>
<message><source>second-order {0}</source><translation>{0}（二阶）</translation></message>
<message><source>second-order, checked</source><translation>二阶，已校核</translation></message>
<message><source>second-order, no probability</source><translation>二阶，不计算概率</translation></message>
<message><source>second-order, {0}</source><translation>二阶，{0}</translation></message>
<message><source>section</source><translation>截面</translation></message>
<message><source>section {0}</source><translation>截面 {0}</translation></message>
<message><source>sections</source><translation>截面</translation></message>
<message><source>sections {0}</source><translation>截面 {0}</translation></message>
<message><source>sectors</source><translation>扇区数</translation></message>
<message><source>selection</source><translation>选择</translation></message>
<message><source>self-weight</source><translation>自重</translation></message>
<message><source>service life, years</source><translation>使用年限（年）</translation></message>
<message><source>settlement</source><translation>沉降</translation></message>
<message><source>shakedown</source><translation>安定</translation></message>
<message><source>shakes down</source><translation>安定</translation></message>
<message><source>shape</source><translation>形状</translation></message>
<message><source>sharing</source><translation>共用方式</translation></message>
<message><source>shell</source><translation>壳体</translation></message>
<message><source>shell {0}</source><translation>壳体 {0}</translation></message>
<message><source>shells</source><translation>壳体</translation></message>
<message><source>shells {0}</source><translation>壳体 {0}</translation></message>
<message><source>simulation</source><translation>模拟</translation></message>
<message><source>size of the load</source><translation>荷载大小</translation></message>
<message><source>slide along {0}</source><translation>沿 {0} 滑动</translation></message>
<message><source>slider of the {0}</source><translation>{0}滑块</translation></message>
<message><source>span</source><translation>跨</translation></message>
<message><source>spans</source><translation>跨数</translation></message>
<message><source>spring</source><translation>弹簧</translation></message>
<message><source>spring in {0}</source><translation>{0} 向弹簧</translation></message>
<message><source>spring rotation</source><translation>转动弹簧</translation></message>
<message><source>spring x</source><translation>弹簧 x</translation></message>
<message><source>spring y</source><translation>弹簧 y</translation></message>
<message><source>spurious</source><translation>伪验算点</translation></message>
<message><source>stability</source><translation>稳定性</translation></message>
<message><source>stages to analyse</source><translation>待分析的阶段</translation></message>
<message><source>stands with {0} failed</source><translation>在 {0} 失效后仍未倒塌</translation></message>
<message><source>start</source><translation>始端</translation></message>
<message><source>stays elastic</source><translation>保持弹性</translation></message>
<message><source>steady</source><translation>恒定</translation></message>
<message><source>step in x</source><translation>x 向间距</translation></message>
<message><source>step in y</source><translation>y 向间距</translation></message>
<message><source>steps</source><translation>步数</translation></message>
<message><source>stiffness</source><translation>刚度</translation></message>
<message><source>still stands</source><translation>未倒塌</translation></message>
<message><source>storey {0}</source><translation>第 {0} 层</translation></message>
<message><source>storeys</source><translation>层数</translation></message>
<message><source>strength</source><translation>抗力</translation></message>
<message><source>stress</source><translation>应力</translation></message>
<message><source>stronger {0}</source><translation>{0}更强</translation></message>
<message><source>superelements and modules, which have coordinates of their own, are not read</source><translation>不支持自带坐标的超单元和模块</translation></message>
<message><source>support</source><translation>支座</translation></message>
<message><source>support in {0}</source><translation>{0} 向支座</translation></message>
<message><source>supports</source><translation>支座</translation></message>
<message><source>sure not to shake down</source><translation>必然不安定</translation></message>
<message><source>sure to buckle</source><translation>必然屈曲</translation></message>
<message><source>sure to collapse</source><translation>必然倒塌</translation></message>
<message><source>sure to fail</source><translation>必然失效</translation></message>
<message><source>sure to pass a deflection limit or to collapse</source><translation>必然挠度超限或倒塌</translation></message>
<message><source>sway</source><translation>侧移</translation></message>
<message><source>sway imperfection</source><translation>初始侧倾</translation></message>
<message><source>sway of all storeys</source><translation>各层侧移</translation></message>
<message><source>sway of both storeys</source><translation>两层侧移</translation></message>
<message><source>sway of storey {0}</source><translation>第 {0} 层侧移</translation></message>
<message><source>sway of storeys {0}</source><translation>第 {0} 层侧移</translation></message>
<message><source>sway of storeys {0}–{1}</source><translation>第 {0}–{1} 层侧移</translation></message>
<message><source>sway of the frame</source><translation>框架侧移</translation></message>
<message><source>sweep {0}</source><translation>扫描{0}</translation></message>
<message><source>system</source><translation>体系</translation></message>
<message><source>table of {0}</source><translation>{0}表</translation></message>
<message><source>take each curved face of the limit state for its tangent plane, and hold only the modes that are listed</source><translation>以切平面代替极限状态的各曲面，且只含所列模式</translation></message>
<message><source>take each curved limit state for its tangent plane</source><translation>以切平面代替各极限状态曲面</translation></message>
<message><source>take each listed path for one plane, whichever element would fail first</source><translation>把每条所列路径视为一个平面，而不论哪个单元先失效</translation></message>
<message><source>take each margin as flat, and let a capacity fall below zero</source><translation>把各安全裕度视为平面，且允许承载力小于零</translation></message>
<message><source>takes one value of each variable</source><translation>对每个变量只取一个值</translation></message>
<message><source>target</source><translation>目标</translation></message>
<message><source>target not reached</source><translation>未达到目标</translation></message>
<message><source>target {0}</source><translation>目标 {0}</translation></message>
<message><source>target β</source><translation>目标 β</translation></message>
<message><source>target β = {0}</source><translation>目标 β = {0}</translation></message>
<message><source>target β; the others are approximate</source><translation>目标 β；其余为近似值</translation></message>
<message><source>targets of the codes</source><translation>规范的目标值</translation></message>
<message><source>temperature</source><translation>温度</translation></message>
<message><source>temperature difference</source><translation>温差</translation></message>
<message><source>template</source><translation>模板</translation></message>
<message><source>tension</source><translation>受拉</translation></message>
<message><source>tension capacity</source><translation>受拉承载力</translation></message>
<message><source>test</source><translation>试验</translation></message>
<message><source>tetrahedron</source><translation>四面体</translation></message>
<message><source>the Gumbel form of the pressure</source><translation>风压的耿贝尔分布形式</translation></message>
<message><source>the Gumbel form of the product</source><translation>乘积的耿贝尔分布形式</translation></message>
<message><source>the c.o.v., which the code leaves to local records</source><translation>变异系数（规范要求按当地记录确定）</translation></message>
<message><source>the cell with a corner at ({0}, {1}, {2}) crosses itself</source><translation>角点位于 ({0}, {1}, {2}) 的单元自相交</translation></message>
<message><source>the coordinate system {0} is defined twice</source><translation>坐标系 {0} 重复定义</translation></message>
<message><source>the coordinate system {0} is not defined, or rests on itself</source><translation>坐标系 {0} 未定义或引用自身</translation></message>
<message><source>the coordinate system {0} lacks its third point</source><translation>坐标系 {0} 缺少第三个点</translation></message>
<message><source>the copies of {0}</source><translation>{0} 的各副本</translation></message>
<message><source>the end of a path</source><translation>路径终点</translation></message>
<message><source>the error {0}</source><translation>错误 {0}</translation></message>
<message><source>the figures, which are those commonly quoted</source><translation>各数值（为通常引用的值）</translation></message>
<message><source>the figures, which the JCSS code itself does not give</source><translation>各数值（JCSS 规范本身未给出）</translation></message>
<message><source>the function '{0}' needs brackets round its argument</source><translation>函数“{0}”的参数需加括号</translation></message>
<message><source>the function '{0}' takes one argument, not {1}</source><translation>函数“{0}”只接受一个参数，而不是 {1} 个</translation></message>
<message><source>the included file '{0}' is not there</source><translation>找不到包含的文件“{0}”</translation></message>
<message><source>the instance {0} is defined twice</source><translation>实例 {0} 重复定义</translation></message>
<message><source>the instance {0} is of the part '{1}', which is not defined</source><translation>实例 {0} 所属的部件“{1}”未定义</translation></message>
<message><source>the intact structure</source><translation>完好结构</translation></message>
<message><source>the likeliest values at failure; bars are deviations from the mean</source><translation>失效时最可能的取值；横条为偏离均值的标准差倍数</translation></message>
<message><source>the likeliest {0} of {1} modes</source><translation>{1} 个模式中最可能的 {0} 个</translation></message>
<message><source>the limit state has no gradient at its start</source><translation>极限状态在起点处没有梯度</translation></message>
<message><source>the load on node {0} needs its node</source><translation>节点 {0} 上的荷载需要该节点</translation></message>
<message><source>the lowest eigenvalue</source><translation>最小特征值</translation></message>
<message><source>the most correlated pair</source><translation>相关性最强的一对</translation></message>
<message><source>the number {0} is too large</source><translation>数字 {0} 过大</translation></message>
<message><source>the one with {0} failed</source><translation>{0} 失效后的阶段</translation></message>
<message><source>the paths to these modes</source><translation>通向这些模式的路径</translation></message>
<message><source>the peak</source><translation>峰值</translation></message>
<message><source>the points of an axis or a coordinate system coincide or lie on one line</source><translation>定义轴或坐标系的点重合或共线</translation></message>
<message><source>the same stage as another branch</source><translation>与另一分支处于同一阶段</translation></message>
<message><source>the self-weight</source><translation>自重</translation></message>
<message><source>the share of the uncertainty; blue resists, green loads</source><translation>不确定性的占比；蓝色为抗力，绿色为荷载</translation></message>
<message><source>the squash load (no Wpl or no Mp)</source><translation>全截面屈服轴力（缺少 Wpl 或 Mp）</translation></message>
<message><source>the structure</source><translation>结构</translation></message>
<message><source>the sway buckling length</source><translation>有侧移计算长度</translation></message>
<message><source>the weak axis (no Iy or shape)</source><translation>弱轴（缺少 Iy 或形状）</translation></message>
<message><source>the whole structure</source><translation>整个结构</translation></message>
<message><source>the {0}</source><translation>{0}</translation></message>
<message><source>their temperatures differ</source><translation>温度不同</translation></message>
<message><source>there is a deflection limit at {0}</source><translation>{0}处设有挠度限值</translation></message>
<message><source>there is a hinge at node {0}</source><translation>节点 {0} 处有铰</translation></message>
<message><source>there is no function '{0}' (a product needs *, and the functions are {1})</source><translation>没有函数“{0}”（乘法需写 *，可用函数为 {1}）</translation></message>
<message><source>there is no function '{0}' (did you mean '{1}'?)</source><translation>没有函数“{0}”（是否应为“{1}”？）</translation></message>
<message><source>they differ in type, section, capacity or behaviour</source><translation>类型、截面、承载力或性能不同</translation></message>
<message><source>thickness</source><translation>厚度</translation></message>
<message><source>this design</source><translation>本设计</translation></message>
<message><source>this mechanism</source><translation>此机构</translation></message>
<message><source>title</source><translation>标题</translation></message>
<message><source>to</source><translation>至</translation></message>
<message><source>too close to tell</source><translation>过于接近</translation></message>
<message><source>too close to tell: target {0}</source><translation>过于接近：目标 {0}</translation></message>
<message><source>too few samples</source><translation>样本过少</translation></message>
<message><source>too high</source><translation>偏高</translation></message>
<message><source>too low</source><translation>偏低</translation></message>
<message><source>too many paths for an estimate: {0}</source><translation>路径过多，无法估计：{0}</translation></message>
<message><source>top chord</source><translation>上弦杆</translation></message>
<message><source>torsion</source><translation>扭转</translation></message>
<message><source>total</source><translation>总计</translation></message>
<message><source>triangle</source><translation>三角形</translation></message>
<message><source>truncated-normal</source><translation>截尾正态分布</translation></message>
<message><source>tube</source><translation>圆管</translation></message>
<message><source>turn about {0}</source><translation>绕 {0} 转动</translation></message>
<message><source>two different variables</source><translation>两个不同的变量</translation></message>
<message><source>type</source><translation>类型</translation></message>
<message><source>undefined</source><translation>无定义</translation></message>
<message><source>unfinished</source><translation>未完成</translation></message>
<message><source>uniform</source><translation>均匀分布</translation></message>
<message><source>unit of the drawing</source><translation>图形单位</translation></message>
<message><source>unit of {0}</source><translation>{0}的单位</translation></message>
<message><source>unit weight</source><translation>重度</translation></message>
<message><source>units</source><translation>单位</translation></message>
<message><source>unlimited</source><translation>无限</translation></message>
<message><source>unloads</source><translation>卸载</translation></message>
<message><source>unsafe: leaves out {0}</source><translation>偏不安全：未考虑{0}</translation></message>
<message><source>unstable {0}</source><translation>{0}失稳</translation></message>
<message><source>unzipping</source><translation>β 约界法</translation></message>
<message><source>upper</source><translation>上限</translation></message>
<message><source>upper bound</source><translation>上界</translation></message>
<message><source>upper bound on Pf</source><translation>Pf 的上界</translation></message>
<message><source>upper end</source><translation>上端</translation></message>
<message><source>upper half</source><translation>上半段</translation></message>
<message><source>usual</source><translation>常用值</translation></message>
<message><source>value</source><translation>数值</translation></message>
<message><source>values</source><translation>数值</translation></message>
<message><source>variable</source><translation>变量</translation></message>
<message><source>variable to correlate</source><translation>要关联的变量</translation></message>
<message><source>variable to vary</source><translation>要改变的变量</translation></message>
<message><source>variables</source><translation>变量</translation></message>
<message><source>variables in its limit states</source><translation>个极限状态变量</translation></message>
<message><source>variables in use, with their copies</source><translation>在用变量（含副本）</translation></message>
<message><source>variables to analyse</source><translation>个待分析变量</translation></message>
<message><source>wall</source><translation>壁</translation></message>
<message><source>was {0} before the last edit</source><translation>上次编辑前为 {0}</translation></message>
<message><source>was {0} before the last {1} edits</source><translation>最近 {1} 次编辑前为 {0}</translation></message>
<message><source>weak-axis buckling</source><translation>绕弱轴屈曲</translation></message>
<message><source>weaker {0}</source><translation>{0}更弱</translation></message>
<message><source>weibull</source><translation>威布尔分布</translation></message>
<message><source>weight</source><translation>重量</translation></message>
<message><source>what drives it</source><translation>主导因素</translation></message>
<message><source>whole structure</source><translation>整体结构</translation></message>
<message><source>width</source><translation>宽度</translation></message>
<message><source>with warnings</source><translation>有警告</translation></message>
<message><source>within</source><translation>之内</translation></message>
<message><source>within its limits</source><translation>未超限</translation></message>
<message><source>within the groups' bounds</source><translation>在各分组的界限内</translation></message>
<message><source>without a type</source><translation>无类型</translation></message>
<message><source>without the evidence</source><translation>不计验证信息</translation></message>
<message><source>working of the estimate</source><translation>估计值的计算过程</translation></message>
<message><source>year</source><translation>年</translation></message>
<message><source>years</source><translation>年</translation></message>
<message><source>years from the start</source><translation>起算年数</translation></message>
<message><source>yield</source><translation>屈服</translation></message>
<message><source>yield stress</source><translation>屈服应力</translation></message>
<message><source>yields</source><translation>屈服</translation></message>
<message><source>{0}
class {1}</source><translation>{0}
类别 {1}</translation></message>
<message><source>{0}
β = {1}. Click it to make it fail next.</source><translation>{0}
β = {1}。单击使其下一个失效。</translation></message>
<message><source>{0} (model-translated)</source><translation>{0}（由语言模型翻译）</translation></message>
<message><source>{0} (β = {1}, central load factor {2})</source><translation>{0}（β = {1}，中心荷载系数 {2}）</translation></message>
<message><source>{0} = {1}, fixed</source><translation>{0} = {1}，定值</translation></message>
<message><source>{0} A mechanism within {1} of the lowest mode's β is kept all the same.</source><translation>{0}与最低模式的 β 相差 {1} 以内的机构仍予保留。</translation></message>
<message><source>{0} It is that of the model with the value found.</source><translation>{0}该值对应采用所求参数值的模型。</translation></message>
<message><source>{0} It is that of the new design, which is a local optimum.</source><translation>{0}该值对应新设计，为局部最优解。</translation></message>
<message><source>{0} It is {1} {2} across, and is added to the open drawing.</source><translation>{0}其尺寸为 {1} {2}，将添加到当前图形中。</translation></message>
<message><source>{0} It is {1} {2} across.</source><translation>{0}其尺寸为 {1} {2}。</translation></message>
<message><source>{0} It leaves out {1}, so the real structure is less safe.</source><translation>{0}未考虑{1}，因此实际结构更不安全。</translation></message>
<message><source>{0} Loads and strengths are set, so it can be run at once.</source><translation>{0}荷载和抗力已设置，可直接运行。</translation></message>
<message><source>{0} One yield stress gives all of it the first beam's plastic moment.</source><translation>{0}采用同一屈服应力，使各处均具有第一根梁的塑性弯矩。</translation></message>
<message><source>{0} accounts for {1} of the uncertainty in whether the system fails, to first order. Click for all.</source><translation>按一次近似，{0} 占体系是否失效这一不确定性的 {1}。单击查看全部。</translation></message>
<message><source>{0} and rising</source><translation>{0}，仍在增大</translation></message>
<message><source>{0} and {1}</source><translation>{0}和{1}</translation></message>
<message><source>{0} and {1} are correlated, so they must have the same period: each new value is independent of all that came before.</source><translation>{0} 与 {1} 相关，因此时段必须相同：每个新值都与此前各值独立。</translation></message>
<message><source>{0} are {1}</source><translation>{0}为{1}</translation></message>
<message><source>{0} at node {1}</source><translation>{0}（节点 {1} 处）</translation></message>
<message><source>{0} bars</source><translation>{0} 根杆</translation></message>
<message><source>{0} beams</source><translation>{0} 根梁</translation></message>
<message><source>{0} by {1} against {2}.</source><translation>由{1}求得的 {0} 随 {2} 的变化。</translation></message>
<message><source>{0} can move without straining any member; node {1} is free in {2}</source><translation>{0}可在构件不变形的情况下移动；节点 {1} 在 {2} 方向自由</translation></message>
<message><source>{0} can turn without straining any member; nothing holds the rotation of node {1} about {2}</source><translation>{0}可在构件不变形的情况下转动；节点 {1} 绕 {2} 的转动没有约束</translation></message>
<message><source>{0} can {1}</source><translation>{0}可能{1}</translation></message>
<message><source>{0} cells and {1} nodes.</source><translation>{0} 个单元，{1} 个节点。</translation></message>
<message><source>{0} cells were read as steel, as thick as the file says</source><translation>{0} 个单元按钢材读入，厚度取自文件</translation></message>
<message><source>{0} cells were read as steel, {1} {2} thick</source><translation>{0} 个单元按钢材读入，厚 {1} {2}</translation></message>
<message><source>{0} cells were read as steel, {1} {2} thick where the file gives no thickness</source><translation>{0} 个单元按钢材读入，文件未给厚度处取 {1} {2}</translation></message>
<message><source>{0} columns</source><translation>{0} 根柱</translation></message>
<message><source>{0} copy</source><translation>{0} 副本</translation></message>
<message><source>{0} does not state its unit of length; give it with --unit.</source><translation>{0} 未注明长度单位；请用 --unit 指定。</translation></message>
<message><source>{0} elements fail</source><translation>{0} 个单元失效</translation></message>
<message><source>{0} gets a mean of {1} and a deviation of {2}, which statistical uncertainty has widened by {3}. It matches Student's distribution at the median and at the design value, {4}, and is an approximation elsewhere: Student's 5% fractile is {5}.</source><translation>{0} 的均值更新为 {1}，标准差为 {2}（因统计不确定性增大 {3}）。它在中位数和设计值 {4} 处与 t 分布一致，其余为近似：t 分布的 5% 分位值为 {5}。</translation></message>
<message><source>{0} give too little to screen for {1}.</source><translation>{0}数据不足，无法筛查{1}。</translation></message>
<message><source>{0} has a quotation mark that is never closed.</source><translation>{0} 中有未闭合的引号。</translation></message>
<message><source>{0} has a value under no header.</source><translation>{0} 中有值没有对应的表头。</translation></message>
<message><source>{0} has a value under no header; a number with a decimal comma needs quotes.</source><translation>{0} 中有值没有对应的表头；用逗号作小数点的数需加引号。</translation></message>
<message><source>{0} has an unknown key '{1}'.</source><translation>{0} 有未知的键“{1}”。</translation></message>
<message><source>{0} has an unknown key '{1}'; did you mean '{2}'?</source><translation>{0} 有未知的键“{1}”；是否应为“{2}”？</translation></message>
<message><source>{0} has format version {1}, which needs a newer StructRel.</source><translation>{0} 的格式版本为 {1}，需要更新版本的 StructRel。</translation></message>
<message><source>{0} has no header row that names the columns of a table, such as id, x, y for nodes.</source><translation>{0} 没有标明列名的表头行，例如节点表的 id、x、y。</translation></message>
<message><source>{0} has no lines on the layer '{1}', only on {2}.</source><translation>{0} 的图层“{1}”上没有线，只有 {2} 上有。</translation></message>
<message><source>{0} has no value for '{1}'.</source><translation>{0} 缺少“{1}”的值。</translation></message>
<message><source>{0} has the column '{1}' twice.</source><translation>{0} 中“{1}”列出现两次。</translation></message>
<message><source>{0} in test {1}</source><translation>试验 {1} 中的 {0}</translation></message>
<message><source>{0} in {1}</source><translation>{0}（{1}）</translation></message>
<message><source>{0} is a DWG drawing; save it as DXF.</source><translation>{0} 是 DWG 图形；请另存为 DXF。</translation></message>
<message><source>{0} is another kind of workbook, or has a password; save it as plain .xlsx or as CSV.</source><translation>{0} 是其他类型的工作簿或设有密码；请另存为普通 .xlsx 或 CSV。</translation></message>
<message><source>{0} is damaged or cut short.</source><translation>{0} 已损坏或不完整。</translation></message>
<message><source>{0} is empty.</source><translation>{0} 为空。</translation></message>
<message><source>{0} is larger than the limit of {1} MB.</source><translation>{0} 超过 {1} MB 的上限。</translation></message>
<message><source>{0} is lognormal, so every result must be positive.</source><translation>{0} 服从对数正态分布，每个结果都必须为正。</translation></message>
<message><source>{0} is longer than the limit of {1} characters.</source><translation>{0} 超过 {1} 个字符的上限。</translation></message>
<message><source>{0} is not a DXF drawing that can be read: {1}.</source><translation>{0} 不是可读的 DXF 图形：{1}。</translation></message>
<message><source>{0} is not a StructRel model: it lacks "format": "{1}".</source><translation>{0} 不是 StructRel 模型：缺少 "format": "{1}"。</translation></message>
<message><source>{0} is not a lecturer's assignment, whose name ends in .assignment.</source><translation>{0} 不是教师的作业题文件（扩展名应为 .assignment）。</translation></message>
<message><source>{0} is not a mesh that can be read: {1}.</source><translation>{0} 不是可读的网格：{1}。</translation></message>
<message><source>{0} is not a model file: it holds a number too long to read.</source><translation>{0} 不是模型文件：其中有数字过长。</translation></message>
<message><source>{0} is not a model file: its brackets are too deep, past the limit of {1}.</source><translation>{0} 不是模型文件：括号嵌套超过上限 {1}。</translation></message>
<message><source>{0} is not a model file; import it, or make one of it with 'structrel convert'.</source><translation>{0} 不是模型文件；请导入，或用“structrel convert”转换。</translation></message>
<message><source>{0} is not a student's homework, whose name ends in .homework.</source><translation>{0} 不是学生的作业文件（扩展名应为 .homework）。</translation></message>
<message><source>{0} is not a workbook that can be read: {1}.</source><translation>{0} 不是可读的工作簿：{1}。</translation></message>
<message><source>{0} is not text in a known encoding (see line {1}); save it as UTF-8.</source><translation>{0} 的文本编码无法识别（见第 {1} 行）；请另存为 UTF-8。</translation></message>
<message><source>{0} is not valid JSON: {1} at line {2}, column {3}.</source><translation>{0} 不是有效的 JSON：第 {2} 行第 {3} 列，{1}。</translation></message>
<message><source>{0} is not valid TOML: {1}.</source><translation>{0} 不是有效的 TOML：{1}。</translation></message>
<message><source>{0} is read-only; save a copy</source><translation>{0} 为只读；请保存副本</translation></message>
<message><source>{0} is {1}</source><translation>{0}为{1}</translation></message>
<message><source>{0} is {1}, {2} the limit of {3} × {4}, the likeliest path so far.</source><translation>{0}为 {1}，{2}限值 {3} × {4}（目前最可能的路径）。</translation></message>
<message><source>{0} is {1}. Nothing is discarded until one path has reached its end.</source><translation>{0}为 {1}。在有路径到达终点之前不舍弃任何分支。</translation></message>
<message><source>{0} lacks '{1}'.</source><translation>{0} 缺少“{1}”。</translation></message>
<message><source>{0} lacks the answers to its questions.</source><translation>{0} 缺少各题的答案。</translation></message>
<message><source>{0} leads</source><translation>{0} 主导</translation></message>
<message><source>{0} lines make {1} members and {2} nodes, in space. {3}</source><translation>{0} 条线生成 {1} 个空间构件和 {2} 个节点。{3}</translation></message>
<message><source>{0} lines make {1} members and {2} nodes. {3}</source><translation>{0} 条线生成 {1} 个构件和 {2} 个节点。{3}</translation></message>
<message><source>{0} loads</source><translation>{0} 个荷载</translation></message>
<message><source>{0} members</source><translation>{0} 个构件</translation></message>
<message><source>{0} members and {1} nodes.</source><translation>{0} 个构件，{1} 个节点。</translation></message>
<message><source>{0} modes</source><translation>{0} 个模式</translation></message>
<message><source>{0} more</source><translation>另外 {0} 个</translation></message>
<message><source>{0} more paths</source><translation>另 {0} 条路径</translation></message>
<message><source>{0} needs "version": {1}.</source><translation>{0} 需要 "version": {1}。</translation></message>
<message><source>{0} needs a ductile structure, but {1}; use the method collapse or unzipping.</source><translation>{0}要求结构为延性，但{1}；请用“倒塌”或“β 约界法”。</translation></message>
<message><source>{0} needs a number as 'nominal' beside its preset.</source><translation>{0} 使用预设时需要给出数值“nominal”。</translation></message>
<message><source>{0} needs two entries in '{1}'.</source><translation>{0} 的“{1}”需要两项。</translation></message>
<message><source>{0} nodes</source><translation>{0} 个节点</translation></message>
<message><source>{0} nodes · each β is that step's own · a line's width is its share of Pf</source><translation>{0} 个节点 · β 为各步自身的值 · 线宽表示占 Pf 的比例</translation></message>
<message><source>{0} number {1}</source><translation>第 {1} 个{0}</translation></message>
<message><source>{0} of Pf</source><translation>占 Pf {0}</translation></message>
<message><source>{0} of their sum ends in a mechanism that would turn a yielded element back: the thesis counts it, but the structure stands.</source><translation>其总和的 {0} 终止于会使已屈服单元反向的机构：原论文将其计入，但结构并未倒塌。</translation></message>
<message><source>{0} of {1}</source><translation>{1}的{0}</translation></message>
<message><source>{0} of {1} answered. Saved in {2}</source><translation>已答 {0}/{1}。保存于 {2}</translation></message>
<message><source>{0} of {1} modes</source><translation>{1} 个模式中的 {0} 个</translation></message>
<message><source>{0} of {1} samples failed</source><translation>{1} 个样本中有 {0} 个失效</translation></message>
<message><source>{0} or {1}</source><translation>{0}或{1}</translation></message>
<message><source>{0} paths reach their end; branches with a probability of {1} are unexplored.</source><translation>{0} 条路径到达终点；概率为 {1} 的分支未探索。</translation></message>
<message><source>{0} results: mean {1}, deviation {2}. Every fit has these moments; the likeliest is on top. Few results say little about the tails.</source><translation>{0} 个结果：均值 {1}，标准差 {2}。各拟合的矩均相同，似然最大者居首。结果较少时难以反映尾部。</translation></message>
<message><source>{0} shells</source><translation>{0} 个壳体</translation></message>
<message><source>{0} shows no straight lines in its model space. {1}</source><translation>{0} 的模型空间中没有直线。{1}</translation></message>
<message><source>{0} spans more cells than the limit of {1}; clear what lies far from its tables.</source><translation>{0} 的单元格超过上限 {1}；请清除远离表格的内容。</translation></message>
<message><source>{0} takes neither periods nor evidence: clear them, and give each load the distribution of its maximum over the reference period.</source><translation>{0}不支持时段和验证信息：请清除它们，并为各荷载给出其基准期内最大值的分布。</translation></message>
<message><source>{0} times {1}</source><translation>{1}（相差 {0} 倍）</translation></message>
<message><source>{0} under {1}</source><translation>{1} 作用下{0}</translation></message>
<message><source>{0} unpacks to more than the limit of {1} MB.</source><translation>{0} 解压后超过 {1} MB 的上限。</translation></message>
<message><source>{0} uses the variable '{1}', which is not defined.</source><translation>{0}使用了未定义的变量“{1}”。</translation></message>
<message><source>{0} uses {1} where a plain value with a positive mean is needed.</source><translation>{0}使用了 {1}，而此处需要均值为正的普通数值。</translation></message>
<message><source>{0} variables</source><translation>{0} 个变量</translation></message>
<message><source>{0} vertices and {1} faces are announced, but {2} lines follow</source><translation>声明了 {0} 个顶点和 {1} 个面，但其后有 {2} 行</translation></message>
<message><source>{0} warnings</source><translation>{0} 条警告</translation></message>
<message><source>{0} was read as {1}.</source><translation>{0} 已读作 {1}。</translation></message>
<message><source>{0} years</source><translation>{0} 年</translation></message>
<message><source>{0} {1} of {2}</source><translation>{0} {1}/{2}</translation></message>
<message><source>{0} · {1} of {2}</source><translation>{0} · {1}/{2}</translation></message>
<message><source>{0}, after {1}</source><translation>{0}，始于{1}</translation></message>
<message><source>{0}, at its budget</source><translation>{0}，已达计算量上限</translation></message>
<message><source>{0}, but {1}</source><translation>{0}，但{1}</translation></message>
<message><source>{0}, c.o.v. {1}</source><translation>{0}，变异系数 {1}</translation></message>
<message><source>{0}, collapse: {1}.</source><translation>{0}，倒塌：{1}。</translation></message>
<message><source>{0}, coloured by where it dissipates energy.</source><translation>{0}，按能量耗散着色。</translation></message>
<message><source>{0}, first-order</source><translation>{0}，一阶</translation></message>
<message><source>{0}, in {1} and {2}</source><translation>{0}，单位为 {1} 和 {2}</translation></message>
<message><source>{0}, mean {1} × nominal = {2}, c.o.v. {3}; {4}</source><translation>{0}，均值 {1} × 标准值 = {2}，变异系数 {3}；{4}</translation></message>
<message><source>{0}, not {1}.</source><translation>{0}，而不是 {1}。</translation></message>
<message><source>{0}, or of a formula below zero</source><translation>{0}或公式小于零</translation></message>
<message><source>{0}, part {1}</source><translation>{0}，第 {1} 部分</translation></message>
<message><source>{0}, point {1}</source><translation>{0}，点 {1}</translation></message>
<message><source>{0}, row {1}</source><translation>{0}，第 {1} 行</translation></message>
<message><source>{0}, shakedown</source><translation>{0}，安定</translation></message>
<message><source>{0}, sheet {1}</source><translation>{0}，工作表 {1}</translation></message>
<message><source>{0}, so the bound is not proved.</source><translation>{0}，因此该界限未经证明。</translation></message>
<message><source>{0}, step {1}</source><translation>{0}，第 {1} 步</translation></message>
<message><source>{0}, strengths at their means</source><translation>{0}，抗力取均值</translation></message>
<message><source>{0}, then {1}</source><translation>{0}，随后{1}</translation></message>
<message><source>{0}, to first order: {1}.</source><translation>{0}（一次近似）：{1}。</translation></message>
<message><source>{0}, variant {1}</source><translation>{0}，变体 {1}</translation></message>
<message><source>{0}, with a hinge at {1}</source><translation>{0}，{1}出现塑性铰</translation></message>
<message><source>{0}, with nothing yielding</source><translation>{0}，无屈服</translation></message>
<message><source>{0}, with {1}</source><translation>{0}，连同{1}</translation></message>
<message><source>{0}, with {1} hinges</source><translation>{0}，有 {1} 个塑性铰</translation></message>
<message><source>{0}, without {1}</source><translation>{0}，不含 {1}</translation></message>
<message><source>{0}, {1} leading</source><translation>{0}，{1} 主导</translation></message>
<message><source>{0}, {1} limit analyses</source><translation>{0}，{1} 次极限分析</translation></message>
<message><source>{0}, {1} of the intact one</source><translation>{0}，为完好结构的 {1}</translation></message>
<message><source>{0}. {1}
β {2}, {3} of Pf</source><translation>{0}. {1}
β {2}，占 Pf {3}</translation></message>
<message><source>{0}: '{1}' holds {2}.</source><translation>{0}：“{1}”含有{2}。</translation></message>
<message><source>{0}: '{1}' is none of the model's {2}, and a new one needs the column '{3}'.</source><translation>{0}：“{1}”不在模型的{2}中，新建需要“{3}”列。</translation></message>
<message><source>{0}: '{1}' is there already, in row {2}.</source><translation>{0}：“{1}”已存在于第 {2} 行。</translation></message>
<message><source>{0}: Sheets that are hidden or have no known header were left out: {1}.</source><translation>{0}：已略过隐藏的或表头无法识别的工作表：{1}。</translation></message>
<message><source>{0}: a table of {1} has no column '{2}'{3}</source><translation>{0}：{1}表没有“{2}”列{3}</translation></message>
<message><source>{0}: collapse</source><translation>{0}：倒塌</translation></message>
<message><source>{0}: not possible</source><translation>{0}：不可行</translation></message>
<message><source>{0}: their union has β = {1}</source><translation>{0}：其并集 β = {1}</translation></message>
<message><source>{0}: with that, the structure is all but sure to fail.</source><translation>{0}：计入后结构几乎必然失效。</translation></message>
<message><source>{0}: with that, β would be about {1}.</source><translation>{0}：计入后 β 约为 {1}。</translation></message>
<message><source>{0}: β {1}, a probability of {2}.</source><translation>{0}：β {1}，概率为 {2}。</translation></message>
<message><source>{0}: β {1}, a probability of {2}; with overlaps divided, {3} of Pf.</source><translation>{0}：β {1}，概率为 {2}；均分重叠部分后占 Pf 的 {3}。</translation></message>
<message><source>{0}; equal to the checked Pf within its error</source><translation>{0}；在误差范围内等于已校核的 Pf</translation></message>
<message><source>{0}; it needs supports and loads.</source><translation>{0}；还需添加支座和荷载。</translation></message>
<message><source>{0}; so no bound on the true Pf</source><translation>{0}；因此不是真实 Pf 的界限</translation></message>
<message><source>{0}nd {1}</source><translation>第 {0} {1}</translation></message>
<message><source>{0}rd {1}</source><translation>第 {0} {1}</translation></message>
<message><source>{0}st {1}</source><translation>第 {0} {1}</translation></message>
<message><source>{0}th {1}</source><translation>第 {0} {1}</translation></message>
<message><source>× capacity</source><translation>× 承载力</translation></message>
<message><source>× elastic</source><translation>× 弹性值</translation></message>
<message><source>× variable</source><translation>× 变量</translation></message>
<message><source>ΔK = Y S √(πa).</source><translation>ΔK = Y S √(πa).</translation></message>
<message><source>β = 1.51, 1.93 and 2.70 for its modes</source><translation>各模式 β = 1.51、1.93 和 2.70</translation></message>
<message><source>β = 2.71, 2.88 and 3.44 for its modes</source><translation>各模式 β = 2.71、2.88 和 3.44</translation></message>
<message><source>β = 3.08, 3.24 and 3.46 for its modes</source><translation>各模式 β = 3.08、3.24 和 3.46</translation></message>
<message><source>β = 4.19 at mechanism level</source><translation>机构级 β = 4.19</translation></message>
<message><source>β = {0}</source><translation>β = {0}</translation></message>
<message><source>β = {0} at level {1}</source><translation>第 {1} 级 β = {0}</translation></message>
<message><source>β = {0} at {1}</source><translation>{1} 处 β = {0}</translation></message>
<message><source>β between 1.15 and 1.36</source><translation>β 在 1.15 与 1.36 之间</translation></message>
<message><source>β is insensitive to the scatter of the bow</source><translation>β 对初弯曲的离散性不敏感</translation></message>
<message><source>β jumps past the target near this {0}, and comes no nearer to it than {1}.</source><translation>β 在此{0}附近跳过目标值，最接近时为 {1}。</translation></message>
<message><source>β over the years</source><translation>β 随年数的变化</translation></message>
<message><source>β without it</source><translation>去除后的 β</translation></message>
<message><source>β-unzipping</source><translation>β 约界法</translation></message>
<message><source>μ, untruncated</source><translation>μ（截尾前）</translation></message>
<message><source>ρ of copies</source><translation>副本间 ρ</translation></message>
<message><source>σ, untruncated</source><translation>σ（截尾前）</translation></message>
<message><source>ψ₀: a load's design value where another load leads, over that where it leads itself</source><translation>ψ₀：某荷载在其他荷载主导时与其自身主导时的设计值之比</translation></message>
<message><source>… ({0} more terms)</source><translation>…（另有 {0} 项）</translation></message>
<message><source>… and {0} more</source><translation>……另有 {0} 项</translation></message>
<message><source>… and {0} more modes.</source><translation>……另有 {0} 个模式。</translation></message>
<message><source>… and {0} more.</source><translation>……另有 {0} 项。</translation></message>
<message><source>… and {0} more; the export to Excel has them all.</source><translation>……另有 {0} 项；导出的 Excel 包含全部内容。</translation></message>
<message><source>… less member {0}</source><translation>…再去除构件 {0}</translation></message>
<message><source>… less member {0}: collapse</source><translation>…再去除构件 {0}：倒塌</translation></message>
<message><source>← → step   ↑ ↓ branch   1 2 3 4 views   F5 run   Esc leaves</source><translation>← → 步进   ↑ ↓ 分支   1 2 3 4 视图   F5 运行   Esc 退出</translation></message>
<message><source>∂β/∂deviation</source><translation>∂β/∂标准差</translation></message>
<message><source>∂β/∂mean</source><translation>∂β/∂均值</translation></message>
</context></TS>